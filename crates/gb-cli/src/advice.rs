//! The library's errors, with the flags that would help.

use gb_fglm::{Error, text::Advice};

/// The message for an error.
pub fn explain(error: &Error) -> String {
    let message = error.to_string();
    match error
        .advice()
        .and_then(|advice| Some((advice, flag(advice)?)))
    {
        Some((advice, flag)) => {
            message.replacen(&advice.to_string(), &format!("{advice} {flag}"), 1)
        }
        None => message,
    }
}

/// The words that complete the advice.
fn flag(advice: Advice) -> Option<&'static str> {
    Some(match advice {
        Advice::GiveVariables => "as in --vars x,y,z, the largest first",
        Advice::GiveCharacteristic => "as in --char 65521, or --char 0 for Q",
        Advice::GiveMinimalPolynomial => "as in --minpoly 'a^2+1', with the generator's own name",
        Advice::GiveOrder => "as in --from grevlex",
        Advice::CheckVariables => "(--vars)",
        Advice::CheckCharacteristic => "(--char)",
        Advice::CheckMinimalPolynomial => "(--minpoly)",
        Advice::CheckOrder => "(--from)",
        Advice::CheckBoolean => "(--boolean)",
        Advice::AskForRealSolutions => "with `solve --real`",
        _ => return None,
    })
}
