import { configureHighs } from '@ooebp/ilp';
import wasmUrl from 'highs/runtime?url';

// This only names the file. It is fetched when a solve first needs it.
configureHighs({ locateFile: () => wasmUrl });
