import { type ConvertedKey, convertKey } from 'jsonkeys';
import { some, typeOf } from './exactly.js';

typeOf(convertKey('user_id', 'camel')).is<'userId'>();
typeOf(convertKey(some<string>(), 'camel')).is<string>();
typeOf<ConvertedKey<'a_b' | 'c_d', 'camel' | 'kebab'>>().is<'aB' | 'cD' | 'a-b' | 'c-d'>();
typeOf<ConvertedKey<`data_${string}`, 'camel'>>().is<string>();
typeOf<ConvertedKey<'First Name', 'lower' | 'upper' | 'capitalize'>>().is<'first name' | 'FIRST NAME' | 'First Name'>();

// @ts-expect-error a direction is not a style
convertKey('a', 'decode');
