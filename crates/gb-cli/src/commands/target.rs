//! The arguments of the commands that build a basis from something else.

use clap::Args;
use gb_fglm::{Options, Order};

use crate::{
    failure::Failure,
    session::{Session, parse_order},
};

#[derive(Args)]
pub struct Target {
    /// The order of the result
    #[arg(long, value_name = "ORDER")]
    order: String,
    /// Give the border basis instead of the reduced Gröbner basis
    #[arg(long)]
    border: bool,
}

impl Target {
    pub fn order(&self, variables: &[String]) -> Result<Order, Failure> {
        parse_order(&self.order, variables)
    }

    pub fn options(&self, session: &Session) -> Options {
        session.options.clone().with_border(self.border)
    }
}
