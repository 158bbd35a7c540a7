//! Written by `cargo xtask api --freeze`. Never edit it: it is what a release promised.

use ::gb_text as _;
use ::gb_text::Advice as _;
mod gb_text_Advice {
    fn variants_1(value: gb_text::Advice) {
        match value {
            gb_text::Advice::GiveVariables {} => {}
            gb_text::Advice::GiveCharacteristic {} => {}
            gb_text::Advice::GiveMinimalPolynomial {} => {}
            gb_text::Advice::GiveOrder {} => {}
            gb_text::Advice::CheckVariables {} => {}
            gb_text::Advice::CheckCharacteristic {} => {}
            gb_text::Advice::CheckMinimalPolynomial {} => {}
            gb_text::Advice::CheckOrder {} => {}
            gb_text::Advice::CheckBoolean {} => {}
            gb_text::Advice::AskForRealSolutions {} => {}
            _ => {}
        }
    }
    fn implements_2(value: gb_text::Advice) -> impl std::marker::Send {
        value
    }
    fn implements_3(value: gb_text::Advice) -> impl std::marker::Sync {
        value
    }
    fn implements_4(value: gb_text::Advice) -> impl std::marker::Unpin {
        value
    }
    fn implements_5(value: gb_text::Advice) -> impl std::panic::UnwindSafe {
        value
    }
    fn implements_6(value: gb_text::Advice) -> impl std::panic::RefUnwindSafe {
        value
    }
    fn implements_7(value: gb_text::Advice) -> impl std::clone::Clone {
        value
    }
    fn implements_8(value: gb_text::Advice) -> impl std::marker::Copy {
        value
    }
    fn implements_9(value: gb_text::Advice) -> impl std::fmt::Debug {
        value
    }
    fn implements_10(value: gb_text::Advice) -> impl std::cmp::PartialEq {
        value
    }
    fn implements_11(value: gb_text::Advice) -> impl std::cmp::Eq {
        value
    }
    fn implements_12(value: gb_text::Advice) -> impl std::hash::Hash {
        value
    }
    fn implements_13(value: gb_text::Advice) -> impl std::fmt::Display {
        value
    }
}
