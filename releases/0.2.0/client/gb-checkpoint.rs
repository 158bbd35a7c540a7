//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.

use ::gb_checkpoint as _;
