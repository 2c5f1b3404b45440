import tables from 'virtual:ring-lookups';
import { provideLookups } from './lookups.ts';

provideLookups(tables);
