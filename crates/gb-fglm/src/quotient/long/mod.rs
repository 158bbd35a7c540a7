//! The quotient as a module over K\[y\], for staircases that fall into few, long chains μ, μy, μy², ….
//!
//! Nothing here lists the D monomials, or keeps a row for each monomial of the border. A [`Layout`] says from the leading
//! monomials which of two forms pays. A [`Module`] holds the t relations of the chains, and each other variable as a
//! polynomial matrix, in O(tD) memory. A [`Triangular`] basis needs not even those, and O(D) memory for each variable.
//! Both give the eliminant of y, and from it a lex basis in [`Shape`] position.

mod action;
mod build;
mod check;
mod layout;
mod module;
mod sequences;
mod shape;
mod split;
mod triangular;

pub(crate) use layout::Layout;
pub(crate) use module::Module;
pub(crate) use triangular::Triangular;
