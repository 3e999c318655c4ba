import { configure } from 'retinue';

configure({ codegen: false });
