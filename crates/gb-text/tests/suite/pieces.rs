//! Long lists, read in pieces.

use std::fmt::Write;

use gb_text::{Content, Host, Job, Stop};

use crate::{Inline, Terms, read, terms, with_variables};

/// A sum in which monomials repeat and some coefficients vanish.
fn sum(seed: u64, count: u64, plus: &str) -> String {
    let mut text = String::from("x");
    for i in seed..seed + count {
        let mixed = i.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 20;
        write!(
            text,
            "{plus}{}*x^{}*y^{}",
            mixed % 1_000_000_007,
            mixed % 61,
            i % 50
        )
        .unwrap();
    }
    text
}

/// Lists of about 900 kB, which three threads share.
fn long_lists() -> Vec<String> {
    let elements = |each: &dyn Fn(u64) -> String, separator: &str| {
        (1..=45).map(each).collect::<Vec<_>>().join(separator)
    };
    vec![
        sum(0, 45_000, "-"),
        format!("[{}]:", elements(&|i| sum(i, 1000, "+"), ",\n")),
        format!("[{}]", elements(&|i| sum(i, 1000, " +\n "), ", ")),
        elements(&|i| sum(i, 1000, " - "), "\r\n"),
        elements(&|i| format!("G[{i}]={}", sum(i, 1000, "+")), "\n"),
        elements(
            &|i| format!("[{},{}]", sum(i, 500, "+"), sum(i, 500, "-")),
            ",\n",
        ),
        // In these, the guessed ends of terms lie inside brackets, on a right side, or in a comment.
        elements(
            &|i| format!("[{},\n{}]", sum(i, 900, "+"), sum(i, 100, "-")),
            ",",
        ),
        format!("y*({})", sum(0, 45_000, "+")),
        format!("{} = {}", sum(0, 20_000, "+"), sum(7, 25_000, "+")),
        format!("{} # {}\n+ y", sum(0, 10_000, "+"), sum(0, 35_000, "+")),
    ]
}

fn read_on(threads: usize, text: &str) -> Result<Terms, String> {
    let outcome = read(
        text,
        Content::Basis,
        &with_variables("x,y"),
        &Inline(threads),
    );
    outcome
        .map(|(_, list)| terms(list))
        .map_err(|error| error.to_string())
}

#[test]
fn the_threads_do_not_change_the_list() {
    for text in long_lists() {
        assert!(read_on(3, &text).unwrap() == read_on(1, &text).unwrap());
    }
}

#[test]
fn the_threads_do_not_change_the_error() {
    let text = &long_lists()[1];
    let damaged = format!("{}+w{}", &text[..text.len() - 2], "]:");
    let error = read_on(1, &damaged).unwrap_err();
    assert!(error.contains("line 45") && error.contains("`w`"));
    assert_eq!(read_on(3, &damaged).unwrap_err(), error);
}

#[test]
fn a_blank_stretch_longer_than_a_piece_is_passed() {
    let blank = "\n".repeat(1 << 20);
    let list = format!("[x{blank},y]");
    assert_eq!(read_on(3, &list).unwrap(), read_on(1, "[x,y]").unwrap());

    let damaged = format!("[x{blank}+w]");
    assert!(read_on(3, &damaged).unwrap_err().contains("`w`"));
    let damaged = format!("x{blank}w");
    assert!(read_on(3, &damaged).unwrap_err().contains("`w`"));
}

#[test]
fn plain_terms_have_the_value_that_the_parser_gives_them() {
    let plain = sum(0, 3000, "-");
    let parenthesised = plain.replace("*x", "*(x)");
    assert_eq!(
        read_on(1, &plain).unwrap(),
        read_on(1, &parenthesised).unwrap()
    );
}

#[test]
fn the_host_can_stop_the_reading() {
    struct Stopping;

    impl Host for Stopping {
        fn threads(&self) -> usize {
            1
        }

        fn run(&self, _: Vec<Job<'_>>) {}

        fn proceed(&self, _: f64, _: usize) -> Result<(), Stop> {
            Err("enough".into())
        }
    }

    let outcome = read(
        "x + y, y",
        Content::Basis,
        &with_variables("x,y"),
        &Stopping,
    );
    assert!(matches!(outcome, Err(gb_text::Error::Stopped(_))));
}
