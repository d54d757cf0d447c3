// The solver looks for its worker beside its own code, which here is in the bundle.
import '@ooebp/solver/worker';
