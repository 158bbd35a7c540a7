//! Each format reads back, here and in the real programs that are installed.

use std::{
    io::Write,
    process::{Command, Stdio},
};

use gb_fglm::{
    Basis, Domain, Matrices, Options, Order, Rationals,
    ff::{Fp32, Fp64, FpExt},
    text::{Format, Hints},
};

use crate::{body, check, instances::Maker, read};

const FORMATS: [Format; 7] = [
    Format::Native,
    Format::Ms,
    Format::Singular,
    Format::Magma,
    Format::Sage,
    Format::Macaulay2,
    Format::Json,
];

fn text<K: Domain>(basis: &Basis<K>, format: Format) -> String {
    let mut bytes = Vec::new();
    basis.write(&mut bytes, format).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn reads_back<K: Domain>(basis: &Basis<K>) {
    let (field, rank) = (basis.ring().field(), basis.elements().rank());
    for format in FORMATS
        .into_iter()
        .filter(|&format| basis.check_format(format).is_ok())
    {
        let hints = if format == Format::Ms {
            Hints::new().with_order(basis.order().describe(basis.ring().variables(), rank))
        } else {
            Hints::new()
        };
        let text = text(basis, format);
        assert!(
            Basis::read(field, &text, &hints).expect(&text) == *basis,
            "{text}"
        );
    }
    let (matrices, mut json) = (basis.matrices(&Options::new()).unwrap(), Vec::new());
    matrices.write(&mut json).unwrap();
    let again = Matrices::read(field, json, &Hints::new()).unwrap();
    assert!(
        again.ring() == basis.ring()
            && (again.matrices(), again.vectors()) == (matrices.matrices(), matrices.vectors())
    );
}

#[test]
fn print_then_parse_is_the_identity() {
    check(60, |seed| {
        reads_back(
            &Maker::new(&Fp32::new([2, 65521][(seed % 2) as usize]).unwrap(), seed).basis(10),
        );
        reads_back(&Maker::new(&Fp64::new(u64::MAX - 58).unwrap(), seed).basis(10));
        reads_back(
            &Maker::new(
                &FpExt::<4>::new(Fp64::new(3).unwrap(), &[1, 2, 0, 1]).unwrap(),
                seed,
            )
            .basis(10),
        );
    });
    reads_back(&read(
        &Rationals,
        "R,G",
        "lex",
        "G^2 - G - 3/4, R + 10^30*G",
    ));
}

/// The text of version 0.1.0, which every later version reads.
#[test]
fn the_native_format_is_fixed() {
    let native = "#Reduced Groebner basis data\n#---\n#field characteristic: 3\n#minimal polynomial:   b^2+1\n#variable order:       x, y\n\
                  #module rank:          2\n#monomial order:       pot(lex)\n\
                  #length of basis:      3 elements sorted by increasing leading monomials\n#---\n[[y^2+(2*b+1)*y,0],\n[x+(b),0],\n[2*y,1]]:\n";
    let basis = Basis::read(
        &FpExt::<4>::new(Fp64::new(3).unwrap(), &[1, 0, 1]).unwrap(),
        native,
        &Hints::new(),
    )
    .unwrap();
    assert_eq!(
        basis
            .change_order(basis.order(), &Options::new())
            .unwrap()
            .to_string(),
        native
    );
}

#[test]
fn names_are_spelt_for_each_system_or_refused() {
    let field = Fp32::new(7).unwrap();
    let hints = Hints::new()
        .with_variables(["x[1,2]", "y"])
        .with_order("lex");
    let indexed = Basis::read(&field, "x[1,2] + y, y", &hints).unwrap();
    for (format, spelt) in [
        (Format::Singular, "x(1)(2)+y"),
        (Format::Magma, "x_1_2+y"),
        (Format::Macaulay2, "x12+y"),
    ] {
        assert!(text(&indexed, format).contains(spelt));
    }
    assert!(["quit", "res", "dim"].iter().all(|name| {
        read(&field, name, "lex", name)
            .check_format(Format::Singular)
            .is_err()
    }));
    assert!(
        read(&field, "x(1),x_1", "lex", "x(1), x_1")
            .write(&mut Vec::new(), Format::Sage)
            .is_err()
    );
}

/// Runs a program on `input`; `None` if it is not installed.
fn run(program: &str, arguments: &[&str], input: &str) -> Option<String> {
    let started = Command::new(program)
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn();
    let mut child = started
        .inspect_err(|_| eprintln!("{program} is not installed; skipped"))
        .ok()?;
    child.stdin.take()?.write_all(input.as_bytes()).unwrap();
    Some(String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap())
}

#[test]
fn singular_finds_the_same_reduced_basis() {
    fn same<K: Domain>(basis: &Basis<K>) {
        let script = text(basis, Format::Singular).replace("attrib(G,\"isSB\",1);", "")
            + "option(redSB); def H = simplify(std(G),1); H; quit;";
        let Some(listing) = run("Singular", &["-q", "--no-rc"], &script)
            .filter(|_| basis.order().shifts().is_empty())
        else {
            return;
        };
        let hints = Hints::new()
            .with_variables(basis.ring().variables())
            .with_order(basis.order().describe(basis.ring().variables(), 1));
        let found = Basis::read(basis.ring().field(), &listing, &hints).expect(&listing);
        let elements = |basis: &Basis<K>| {
            (0..basis.elements().len())
                .map(|i| format!("{:?}", basis.elements().terms(i).collect::<Vec<_>>()))
                .collect::<std::collections::BTreeSet<_>>()
        };
        assert_eq!(elements(&found), elements(basis), "{script}");
    }
    check(20, |seed| {
        same(&Maker::new(&Fp32::new(32003).unwrap(), seed).basis(12));
        same(
            &Maker::new(
                &FpExt::<4>::new(Fp64::new(3).unwrap(), &[1, 2, 0, 1]).unwrap(),
                seed,
            )
            .basis(8),
        );
    });
    same(&read(&Rationals, "x,y", "lex", "y^2 - 3/4, x + 5/7*y"));
}

#[test]
fn msolve_reads_the_ms_format() {
    let (field, folder) = (
        Fp32::new(65521).unwrap(),
        std::path::Path::new(env!("CARGO_TARGET_TMPDIR")),
    );
    let grevlex = read(&field, "x,y", "grevlex", "y^2 + 3*x + 1, x^2 + 5*y + 2");
    let path = folder.join("msolve-input.ms");
    std::fs::write(
        &path,
        text(
            &grevlex
                .change_order(&Order::lex(2), &Options::new())
                .unwrap(),
            Format::Ms,
        ),
    )
    .unwrap();
    if let Some(printed) = run("msolve", &["-g", "2", "-f", path.to_str().unwrap()], "") {
        assert_eq!(
            body(&Basis::read(&field, printed, &Hints::new()).unwrap()),
            body(&grevlex)
        );
    }
}

#[test]
fn a_long_sum_is_nested_for_parsers_that_recurse() {
    let field = Fp32::new(65521).unwrap();
    for terms in [1001, 10_001] {
        let powers: Vec<String> = (0..terms).map(|e| format!("{}*x^{e}", e + 1)).collect();
        let basis = read(&field, "x", "lex", &powers.join("+"));
        for format in [Format::Sage, Format::Macaulay2] {
            let script = text(&basis, format);
            let longest = script.split(['(', ')']).map(|sum| sum.matches('+').count());
            assert_eq!(longest.max(), Some(99));
            assert!(Basis::read(&field, script, &Hints::new()).unwrap() == basis);
        }
    }
}

#[test]
fn macaulay2_is_told_a_modules_order_and_keeps_its_names() {
    let field = Fp32::new(7).unwrap();
    for (order, declared) in [
        ("top(lex)", "{Lex, Position => Up}"),
        ("pot(lex,positions=down)", "{Position => Down, Lex}"),
    ] {
        let basis = read(&field, "R,y", order, "[R,0], [0,y]");
        let script = text(&basis, Format::Macaulay2);
        assert!(script.contains(&format!("\nRRR = ZZ/7[R,y, MonomialOrder => {declared}];")));
        let (_, without_comments) = script.split_at(script.find("RRR").unwrap());
        assert!(Basis::read(&field, without_comments, &Hints::new()).unwrap() == basis);
    }
    let protected = read(&field, "zeta", "lex", "zeta");
    assert!(protected.check_format(Format::Macaulay2).is_err());
}

#[test]
fn an_extension_of_a_large_prime_is_refused_where_it_is_lacking() {
    let field = FpExt::<4>::new(Fp64::new((1 << 31) - 1).unwrap(), &[1, 0, 1]).unwrap();
    let basis = read(&field, "x", "lex", "x + a");
    let accepted = FORMATS
        .into_iter()
        .filter(|&format| basis.check_format(format).is_ok());
    assert!(accepted.eq([Format::Native, Format::Magma, Format::Json]));
}
