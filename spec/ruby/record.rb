# Records Ruby's answers for seeded random inputs and chains, one case a line, for replay.spec.ts.
#
#   ruby spec/ruby/record.rb > spec/ruby/answers.jsonl
#
# A step is [method, argument...]. An argument {"block": name} stands for the function of that name, here and in the spec.
require 'json'

BLOCKS = {
  'even' => ->(x) { x.even? }, 'positive' => ->(x) { x > 0 }, 'never' => ->(_) { false }, 'always' => ->(_) { true },
  'double' => ->(x) { x * 2 }, 'abs' => ->(x) { x.abs }, 'mod3' => ->(x) { x % 3 }, 'tenth' => ->(x) { x / 10.0 },
  'pair' => ->(x) { [x % 3, x] }, 'spread' => ->(x) { x.even? ? [x, x + 1] : x }, 'halfOrNil' => ->(x) { x / 2 if x.even? },
  'rising' => ->(a, b) { a < b }, 'descending' => ->(a, b) { b <=> a }, 'subtract' => ->(a, b) { a - b },
  # Ruby's sort is not stable, so keys for sorting must not tie between different numbers.
  'zigzag' => ->(x) { x.abs * 2 + (x.negative? ? 1 : 0) }
}.freeze

RANDOM = Random.new(20_261_221)
def pick(*choices) = choices.sample(random: RANDOM)
def numbers(most = 9) = Array.new(RANDOM.rand(0..most)) { RANDOM.rand(-6..6) }
def block(*names) = { 'block' => pick(*names) }
def test = block('even', 'positive', 'even', 'positive', 'never', 'always')
def key = block('abs', 'mod3', 'even')
def count = RANDOM.rand(0..5)

def table(*rows) = rows.flat_map { |names, arguments| names.split.map { |name| [name, arguments] } }

# Steps from integers to integers, which can be chained.
LINKS = table(
  ['map', -> { [block('double', 'abs', 'mod3')] }], ['flatMap', -> { [block('spread', 'pair')] }],
  ['filterMap', -> { [block('halfOrNil')] }], ['select filter reject takeWhile dropWhile', -> { [test] }],
  ['grep grepV', -> { [pick(1, { 'upto' => [-1, 3] })] }], ['uniq', -> { pick([], [key]) }], ['compact toArray', -> { [] }],
  ['sort', -> { pick([], [block('descending')]) }], ['sortBy', -> { [block('zigzag')] }],
  ['take drop first min max cycle', -> { [count] }], ['minBy maxBy', -> { [block('zigzag'), count] }],
  ['chain', -> { [numbers(3), numbers(3)] }]
)

ENDINGS = table(
  ['first min max minmax count sum tally toSet isEmpty', -> { [] }], ['min max minmax', -> { [block('descending')] }],
  ['find findIndex count all any some none one partition sliceAfter sliceBefore', -> { [test] }],
  ['minBy maxBy minmaxBy', -> { [block('abs', 'mod3')] }], ['groupBy chunk', -> { [key] }],
  ['includes indexOf', -> { [RANDOM.rand(-3..3)] }], ['sum', -> { [block('tenth', 'abs')] }], ['toMap', -> { [block('pair')] }],
  ['reduce', -> { pick([block('subtract')], [block('subtract'), 100]) }], ['zip', -> { [numbers, numbers(3)] }],
  ['eachSlice eachCons', -> { [count + 1] }], ['chunkWhile sliceWhen', -> { [block('rising')] }]
)

COLLECTION_ENDINGS = table(
  ['last reverse', -> { [] }], ['last', -> { [count] }], ['rotate at', -> { [RANDOM.rand(-11..11)] }],
  ['union intersection difference concat', -> { [numbers, numbers] }], ['lastIndexOf', -> { [RANDOM.rand(-3..3)] }],
  ['findLastIndex', -> { [test] }], ['insert', -> { [pick(0, -1), 8, 9] }], ['deleteAt', -> { [RANDOM.rand(-11..11)] }]
)

RUBY_NAMES = {
  'toArray' => 'to_a', 'toMap' => 'to_h', 'isEmpty' => 'empty?', 'all' => 'all?', 'any' => 'any?', 'some' => 'any?',
  'none' => 'none?', 'one' => 'one?', 'includes' => 'include?', 'indexOf' => 'find_index', 'lastIndexOf' => 'rindex',
  'findLastIndex' => 'rindex', 'toSet' => 'uniq'
}.freeze

def apply(receiver, (name, *arguments))
  blocks, values = arguments.partition { |argument| argument.is_a?(Hash) && argument['block'] }
  values = values.map { |value| value.is_a?(Hash) ? Range.new(*value['upto']) : value }
  method = RUBY_NAMES.fetch(name) { name.gsub(/[A-Z]/) { |letter| "_#{letter.downcase}" } }
  answer = receiver.dup.public_send(method, *values, &(BLOCKS[blocks[0]['block']] if blocks[0]))
  return -1 if answer.nil? && name.match?(/index/i) # JavaScript's spelling of "absent"

  answer.is_a?(Enumerable) ? answer.to_a : answer
end

def record(group, endings)
  endings.each do |name, arguments|
    14.times do |round|
      input = round.zero? ? [] : numbers
      links = Array.new(round < 7 ? 0 : RANDOM.rand(1..3)) { pick(*LINKS).then { |link, given| [link, *given.call] } }
      steps = [*links, [name, *arguments.call]]
      puts JSON.generate(group:, input:, steps:, answer: steps.reduce(input) { |value, step| apply(value, step) })
    end
  end
end

record('sequence', LINKS + ENDINGS)
record('collection', COLLECTION_ENDINGS)

(0..4).to_a.product((0..5).to_a).each do |size, length|
  input = Array.new(size) { RANDOM.rand(0..9) }
  puts JSON.generate(group: 'permutations', input: [input, length], answer: input.permutation(length).to_a)
  puts JSON.generate(group: 'combinations', input: [input, length], answer: input.combination(length).to_a)
  factors = Array.new(size % 3 + 1) { numbers(3) }
  puts JSON.generate(group: 'product', input: factors, answer: factors[0].product(*factors.drop(1)))
end
