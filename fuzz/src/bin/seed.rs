//! Starts each target's corpus with the strings in the readers' tests, and with the sample files.

use std::{fs, io, path::Path};

use proc_macro2::{TokenStream, TokenTree};

const TARGETS: [&str; 4] = ["basis", "equations", "tables", "order"];
const SOURCES: [&str; 5] = [
    "crates/gb-text/tests/suite",
    "crates/gb-fglm/tests/suite",
    "crates/monomial/tests",
    "releases/0.1.0/files",
    "samples",
];

fn strings(tokens: TokenStream, seeds: &mut Vec<Vec<u8>>) {
    for token in tokens {
        match token {
            TokenTree::Group(group) => strings(group.stream(), seeds),
            TokenTree::Literal(literal) => {
                if let syn::Lit::Str(text) = syn::Lit::new(literal) {
                    seeds.push(text.value().into());
                }
            }
            _ => {}
        }
    }
}

fn main() -> io::Result<()> {
    let fuzz = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut seeds = Vec::new();
    for source in SOURCES {
        for entry in fs::read_dir(fuzz.join("..").join(source))? {
            let path = entry?.path();
            if path.extension().is_some_and(|extension| extension == "rs") {
                let code = fs::read_to_string(path)?;
                strings(code.parse().expect("the tests are Rust"), &mut seeds);
            } else if path.is_file() {
                seeds.push(fs::read(path)?);
            }
        }
    }
    for target in TARGETS {
        let corpus = fuzz.join("corpus").join(target);
        fs::create_dir_all(&corpus)?;
        for (i, seed) in seeds.iter().enumerate() {
            fs::write(corpus.join(format!("seed-{i}")), seed)?;
        }
    }
    Ok(())
}
