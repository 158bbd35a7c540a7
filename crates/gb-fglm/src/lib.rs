//! Polynomial system solving, Gröbner bases and their change of order, and syzygies in finite dimension, after Neiger
//! and Schost's "Computing syzygies in finite dimension using fast linear algebra".
//!
//! ```
//! use gb_fglm::{Basis, Options, Order, ff::Fp32, text::Hints};
//!
//! let hints = Hints::new().with_variables(["x", "y"]).with_order("grevlex");
//! let basis = Basis::read(&Fp32::new(101)?, "x^2 - y, y^2 - x - 1", &hints)?;
//! let lex = basis.change_order(&Order::lex(2), &Options::new())?;
//! assert!(lex.to_string().ends_with("[y^4+99*y^2+100*y+1,\nx+100*y^2+1]:\n"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The coefficients lie in a [`Domain`]: any finite field of [`ff`], or the [`Rationals`]. When only the file knows the
//! field, use the types of the `any` module. It needs the default feature `any-field`, which compiles every route for
//! every kind of field; without it, only the fields that a program names are compiled.
//!
//! | Task | Call |
//! |---|---|
//! | A Gröbner basis or the solutions, from equations | [`System::groebner_basis`], [`System::solve`] |
//! | Change of order, border basis | [`Basis::change_order`] |
//! | Hermite–Padé, M-Padé, multivariate Padé, annihilators | [`Basis::relations`] |
//! | Solutions in the field | [`Basis::solve`] |
//! | Real solutions over Q | [`System::solve_real`] |
//! | All solutions, as functions of one number | [`System::parametrize`] |
//! | Multiplication matrices | [`Basis::matrices`] |
//! | Syzygies of vectors, ideal of commuting matrices | [`Matrices::syzygies`] |
//! | Vanishing ideal of points | [`Points::vanishing_ideal`] |
//! | Normal forms, again and again | [`Quotient`] |
//! | What a conversion will cost | [`Basis::info`] |
//!
//! In costs, r is the number of variables and D the dimension of the quotient. Variables and positions count from 0.

#![forbid(unsafe_code)]

#[cfg(feature = "any-field")]
pub mod any;
mod arithmetic;
mod basis;
mod compute;
mod describe;
mod description;
mod domain;
mod equations;
mod error;
mod fraction;
mod info;
mod matrices;
mod options;
mod paper;
mod parametrization;
mod points;
mod polynomials;
mod quotient;
mod rational;
mod real_solutions;
mod report;
mod representation;
mod ring;
mod routes;
mod saved;
mod solutions;
mod solve;
mod start;
mod system;
mod task;
pub mod text;

pub use basis::Basis;
pub use dense_la::{self, Context, Observer};
pub use domain::Domain;
pub use error::Error;
pub use ff;
pub use fraction::{Rational, Rationals};
pub use info::Info;
pub use matrices::Matrices;
pub use monomial::{self, Monomial, Order};
pub use options::{Algorithm, Options};
pub use parametrization::Parametrization;
pub use points::Points;
pub use polynomials::Polynomials;
pub use quotient::Quotient;
pub use real_solutions::RealSolutions;
pub use report::{Report, Route};
pub use ring::Ring;
pub use solutions::Solutions;
pub use system::System;
