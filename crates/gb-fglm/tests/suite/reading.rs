//! What each system prints, and what must be refused.

use gb_fglm::{
    Basis, Context, Error, Options, Order, Points, Polynomials, Rationals, System,
    ff::{Fp32, Fp64, FpExt},
    text::{Advice, Hints},
};

use crate::body;

fn field() -> Fp32 {
    Fp32::new(101).unwrap()
}

fn hints() -> Hints {
    Hints::new()
        .with_variables(["x", "y"])
        .with_order("grevlex")
}

#[test]
fn lists_in_every_wrapping() {
    for text in [
        "x^2-3*x*y+1,y^2+2*x",
        "x^2 - 3*x*y + 1\n\ny^2 + 2*x\n",
        "x^2 - 3*x*y\n + 1\ny^2 +\n 2*x # a comment, with a comma",
        "G[1]=x2-3xy+1\nG[2]=y2+2x",
        "_[1]=x^2-3*x*y\n+1\n_[2]=y^2+2*x",
        "{1 - 3 x y + x^2, 2\n x + y^2}",
        "Out[7]= {x^2 - 3 x y + 1, y^2 + 2 x}",
        "G := [x^2-3*x*y+10\\\n2, y^2+2*x];",
        "matrix {{x^2-3*x*y+1, y^2+2*x}}",
        "o5 = | x2-3xy+1 y2+2x |\n\n             1      2\no5 : Matrix R  <-- R",
        "Out[3]//InputForm= {1 - 3*x*y + x^2, 2*x + y^2}",
        "2-element Vector{FqMPolyRingElem}:\n x^2 - 3*x*y + 1\n y^2 + 2*x",
        "G[1]=x2-3xy+1\nG[2]=y2+2x\nAuf Wiedersehen.",
        "ideal(x^2-3*x*y+1, y^2+2*x)",
        "ideal G = x^2-3*x*y+1, // first\n y^2+2*x;",
        "[x**2 - 3*x*y + 1, y**2 + 4//2*x,]",
        "x*(x - 3*y) + 1 + 101000000000000000000000000*y, (y+1)^2 - 2*y - 1 + 5*x - 6*x/2",
        "x² − 3·x·y\u{a0}+ 1,\ry² + 2x",
        "x^2 = 3*x*y - 1, y^2 == -2*x",
        "x^2+x*y+1+x*y+0-5*x*y+0*x, y^2+x+x+0",
    ] {
        assert_eq!(
            body(&Basis::read(&field(), text, &hints()).expect(text)),
            "[x^2+98*x*y+1,y^2+2*x]:",
            "{text}"
        );
    }
}

#[test]
fn files_that_state_their_ring() {
    for (text, variables, order) in [
        (
            "#Reduced Groebner basis for input in characteristic 101\n#for variable order x, y\n#w.r.t. grevlex monomial ordering\n#consisting of 2 elements:\n[x,y]:",
            "x y",
            "grevlex",
        ),
        (
            "#field characteristic: 101\n#variable order: x, y\n#monomial order: eliminating first variable, blocks: graded reverse lexicographical\n[1*x^1,y]:",
            "x y",
            "lex",
        ),
        (
            "LIB \"x.lib\";\nring r = 101,(x(2..1)),(wp(3,2),C);\nideal G = x(1),x(2);\nattrib(G,\"isSB\",1);",
            "x(2) x(1)",
            "wgrevlex(x(2):3,x(1):2)",
        ),
        (
            "ring r=101,(x,y,z),(dp(2),lp);\nG[1]=x\nG[2]=y\nG[3]=z",
            "x y z",
            "grevlex(x,y)*lex(z)",
        ),
        (
            "// coefficients: ZZ/101\n// number of vars : 2\n//        block   1 : ordering Wp\n//                  : names    x y\n//                  : weights  2 5\n//        block   2 : ordering C\n_[1]=x\n_[2]=y",
            "x y",
            "wdeglex(x:2,y:5)",
        ),
        (
            "Ideal of Polynomial ring of rank 2 over GF(101)\nOrder: Lexicographical\nVariables: u, v\nDimension 0\nGroebner basis:\n[\n    u +\n        v,\n    v\n]",
            "u v",
            "lex",
        ),
        (
            "Gröbner basis with elements\n  1: x[1]\n  2: x[2] - 1//2\nwith respect to the ordering\n  lex([x[1], x[2]])",
            "x[1] x[2]",
            "lex",
        ),
        (
            "GroebnerBasis([y, x], y, x, modulus=101, order='grlex')",
            "y x",
            "deglex",
        ),
    ] {
        let basis = Basis::read(&field(), text, &Hints::new()).expect(text);
        assert_eq!(basis.ring().variables().join(" "), variables);
        assert!(
            basis
                .order()
                .is_equivalent(&Order::parse(order, basis.ring().variables()).unwrap(), 1),
            "{text}"
        );
        assert_eq!(basis.elements().len(), basis.order().variable_count());
    }
}

#[test]
fn vectors_in_every_wrapping() {
    for text in [
        "[[x,0],[1,y]]",
        "[x,0],[1,y]",
        "[x,0]\n[1,y]",
        "[(x, 0), (1, y)]",
        "x*gen(1),y*gen(2)+gen(1)",
        "_[1]=[x]\n_[2]=[1,y]",
    ] {
        assert_eq!(
            body(&Basis::read(&field(), text, &hints()).expect(text)),
            "[[x,0],[1,y]]:",
            "{text}"
        );
    }
}

#[test]
fn encodings() {
    let text = "# Gröbner\r\nx,y\r\n101\r\nx\u{a0}- 1,\r\ny\r\n";
    let utf16 = |order: fn(u16) -> [u8; 2], text: &str| {
        text.encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    let (marked, latin) = (
        format!("\u{feff}{text}"),
        text.chars().map(|c| c as u8).collect(),
    );
    for bytes in [
        marked.clone().into_bytes(),
        utf16(u16::to_le_bytes, &marked),
        utf16(u16::to_be_bytes, &marked),
        utf16(u16::to_le_bytes, text),
        latin,
    ] {
        assert_eq!(
            body(&Basis::read(&field(), bytes, &hints()).unwrap()),
            "[x+100,y]:"
        );
    }
}

#[test]
fn refusals_give_the_place_and_the_cause() {
    let deep = "(".repeat(5000);
    for (text, place, cause) in [
        ("x,\ny+0.5", (2, 3), "`0.5`"),
        ("x+1e5, y", (1, 3), "floating"),
        ("x+w, y", (1, 3), "`w`"),
        ("x1, y", (1, 1), "`x1`"),
        ("x2+y^2, y", (1, 1), "`x2`"),
        ("x^-1, y", (1, 3), "negative"),
        ("x^2^3, y", (1, 1), "parentheses"),
        ("x^2147483648, y", (1, 1), "limit"),
        ("x^2147483647*x, y", (1, 13), "limit"),
        ("(x+y+1)^90000, y", (1, 1), "limit"),
        ("x/y, y", (1, 2), "constant"),
        ("x/202, y", (1, 2), "denominator"),
        ("x+1 2, y", (1, 5), "comma"),
        ("x^2+1\ny^2+1,\nx*y", (2, 1), "comma"),
        ("3*x+1 y+1", (1, 7), "comma"),
        ("x^2\n-y", (2, 1), "commas"),
        ("x >= 1, y", (1, 3), "inequality"),
        ("{y^2-3,\n ---------\n x^2+5*y}", (2, 2), "printWidth"),
        ("0,x,y2,0,\ny,0,0, x2", (1, 1), "matrix"),
        ("ideal G = y^3-3,x^3-2y^2;", (1, 22), "Singular"),
        ("[x, y", (1, 6), "cut short"),
        ("x, y,", (1, 6), "cut short"),
        ("[x, y] z", (1, 8), "after the end"),
        ("[x, ..., y]", (1, 5), "abbreviated"),
        ("G[1]=x\nG[3]=y", (2, 1), "element 2"),
        ("[[x,0],[y]]", (1, 8), "length 1"),
        ("#length of basis: 3 elements\n[x,y]:", (2, 6), "promises 3"),
        (&deep, (1, 201), "nested"),
    ] {
        match Basis::read(&field(), text, &hints()) {
            Err(Error::Syntax {
                line,
                column,
                message,
                ..
            }) => {
                assert!(
                    (line, column) == place && message.contains(cause),
                    "{text}: {line}:{column} {message}"
                )
            }
            other => panic!("{text}: {other:?}"),
        }
    }
    assert!(
        "7^4000000000"
            .parse::<gb_fglm::Rational>()
            .unwrap_err()
            .to_string()
            .contains("limit")
    );
}

#[test]
fn nothing_is_guessed_or_overridden() {
    for (text, hints, cause) in [
        ("x,y\n101\nx,y", Hints::new(), "give the order"),
        (
            "x+1,y",
            Hints::new().with_order("lex"),
            "give the variables",
        ),
        ("y,x\n101\nx,y", hints(), "y,x, not x,y"),
        ("x,y\n103\nx,y", hints(), "103"),
        (
            "x,y\n101\nx,y",
            hints().with_characteristic("babybear"),
            "2013265921",
        ),
        (
            "ring r=101,(x,y),lp; ideal G=x,y;",
            hints(),
            "order lex, not grevlex",
        ),
        ("ring r=101,(x,y),ds; ideal G=x,y;", Hints::new(), "local"),
        (
            "x,y",
            Hints::new()
                .with_variables(["x", "y);quit;"])
                .with_order("lex"),
            "cannot name",
        ),
        (" \n", hints(), "empty"),
    ] {
        let message = Basis::read(&field(), text, &hints).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn minimal_polynomials_in_long_and_short_form() {
    let field = FpExt::<4>::new(Fp64::new(3).unwrap(), &[2, 1, 1]).unwrap();
    let read = |text: &str| Basis::read(&field, "x, y", &hints().with_minimal_polynomial(text));
    for text in ["t^2+t+2", "t2+t+2", "(t2+t-1)", "2t2+2t+1", "2+t+t2"] {
        assert!(
            read(text).expect(text).to_string().contains(" t^2+t+2\n"),
            "{text}"
        );
    }
    assert!(
        read("t2^2+t2+2")
            .unwrap()
            .to_string()
            .contains(" t2^2+t2+2\n")
    );
    assert!(
        ["t2+t^1+2", "t t+t+2", "t2+t1+2", "", "2"]
            .into_iter()
            .all(|text| read(text).is_err())
    );
}

#[test]
fn elements_one_a_line_are_not_a_header() {
    let ring = Basis::read(
        &field(),
        "x",
        &Hints::new().with_variables(["x"]).with_order("lex"),
    )
    .unwrap()
    .ring()
    .clone();
    assert_eq!(
        ["x\n101\nx^2", "[]", "x\n101\nx^2,\n1"]
            .map(|text| Polynomials::read(&ring, 1, text).unwrap().len()),
        [3, 0, 2]
    );
}

#[test]
fn tables_of_points() {
    let ideal = |text: &str| {
        Points::read(&Rationals, text, &Hints::new())?
            .vanishing_ideal(&Order::lex(2), &Options::new())
            .map(|basis| body(&basis))
    };
    for text in [
        "x1,x2\n1,-1/2\n3,0",
        "1;-1/2\r\n3;0;\r\n3;0",
        "My points of 2026\n\n\"x1\"\t\"x2\"\n\"1\"\t-1/2\n\t\n3\t 0",
        "# exported, 2026\n# x1,multiplicity,x2\n1.0,1.0,-1/2\n3.0,1,0",
        ",x1,x2\n0,1,-1/2\n1,3,0",
        "```csv\n1,-1/2\n3,0\n```",
        "sep=;\nx1;multiplicity;x2\n1;1;-1/2\n3;1;0\n5;0;5",
    ] {
        assert_eq!(
            ideal(text).expect(text),
            "[x2^2+1/2*x2,x1-4*x2-3]:",
            "{text}"
        );
    }
    for (text, cause) in [
        ("x,y\n1,2\n3", "line 3"),
        ("x,y\n1,2\n,3", "empty"),
        ("x,y\n#DIV/0!,2\n3,4", "line 2"),
        ("#N/A,2\n3,4", "line 1"),
        ("x\nNA\n1", "line 2"),
        ("2*b+1\n1,2", "line 1"),
        ("x,y\n1/2/2024,3", "date"),
        ("1 -2\n3 -4", "several"),
        ("x,y\n1.000,2", "floating"),
        ("5\n1,2", "line 2"),
        ("x;y\n1,5;2", "line 2"),
        ("0.5,0.25\n1,2", "0.5"),
        ("x,y\nu,v\n1,2", "header"),
        ("x,=cmd()\n1,2", "=cmd()"),
        ("x,y,multiplicity\n1,2,-1", "multiplicity"),
    ] {
        assert!(
            ideal(text).unwrap_err().to_string().contains(cause),
            "{text}: {:?}",
            ideal(text)
        );
    }
}

#[test]
fn an_error_tells_the_hint_and_names_no_flag() {
    let all = hints().with_characteristic("101");
    for (text, hints, advice) in [
        ("x,y\n101\nx,y", Hints::new(), Advice::GiveOrder),
        (
            "x+1,y",
            Hints::new().with_order("lex"),
            Advice::GiveVariables,
        ),
        ("[x + z2, y]", hints(), Advice::GiveMinimalPolynomial),
        ("y,x\n101\nx,y", hints(), Advice::CheckVariables),
        ("x,y\n7\nx,y", all, Advice::CheckCharacteristic),
        (
            "ring r=101,(x,y),lp; ideal G=x,y;",
            hints(),
            Advice::CheckOrder,
        ),
        ("x, y", hints().with_boolean(true), Advice::CheckBoolean),
        ("x - 0.5, y", hints(), Advice::AskForRealSolutions),
    ] {
        let error = Basis::read(&field(), text, &hints).unwrap_err();
        assert_eq!(error.advice(), Some(advice), "{error}");
        assert!(!error.to_string().contains("--"), "{error}");
    }
}

#[test]
fn a_system_has_the_order_that_is_stated() {
    let real = Hints::new().with_real(true);
    let system = System::read(&Rationals, "y = 0.25*x\nx^2 == 1e1", &real).unwrap();
    assert!(system.order().is_none());
    let basis = Basis::new(system.equations().clone(), &Order::lex(2)).unwrap();
    assert_eq!(body(&basis), "[-1/4*x+y,x^2-10]:");

    let stated = System::read(&Rationals, "ring r=0,(x,y),lp; ideal I=x,y;", &real).unwrap();
    assert!(stated.order().unwrap().is_equivalent(&Order::lex(2), 1));
}

#[test]
fn boolean_variables_gain_their_field_equations() {
    let two = Fp32::new(2).unwrap();
    let read = |text| body(&Basis::read(&two, text, &hints().with_boolean(true)).unwrap());
    assert_eq!(read("x*y + x"), "[x*y+x,x^2+x,y^2+y]:");
    assert_eq!(
        read("[[x,1]]"),
        "[[x,1],[x^2+x,0],[y^2+y,0],[0,x^2+x],[0,y^2+y]]:"
    );
}

#[test]
fn a_series_is_read_only_modulo_a_power_that_it_reaches() {
    let accepts = |modulus: &str, text: &str| {
        let basis = Basis::read(&field(), modulus, &hints()).unwrap();
        let outcome = Polynomials::read_modulo(&basis, text);
        assert!(Polynomials::read(basis.ring(), basis.elements().rank(), text).is_err());
        outcome.is_ok()
    };
    assert!(accepts("x^3, y", "1 + x + O(x^3), O(x^4)"));
    assert!(!accepts("x^3, y", "1 + x + O(x^2)"));
    assert!(!accepts("x^3 - 1, y", "1 + x + O(x^9)"));
    assert!(accepts("[x^2,0], [0,x^3]", "[[O(x^2), O(x^3)]]"));
    assert!(!accepts("[x^2,0], [0,x^3]", "[[O(x^3), O(x^2)]]"));
}

#[test]
fn a_long_list_is_read_on_the_threads_of_a_context() {
    let term = |i: u32| format!("{}*x^{}*y^{}", i + 1, i % 7, i / 7);
    let text = (0..40_000).map(term).collect::<Vec<_>>().join("+");
    let read = |ctx| Basis::read(&field(), &text, &hints().with_context(ctx));
    let alone = Basis::read(&field(), &text, &hints()).unwrap();
    assert_eq!(alone.elements().terms(0).len(), 40_000 - 40_000 / 101);
    assert!(read(Context::new().with_threads(2)).unwrap() == alone);

    let stopped = read(Context::new().with_memory_limit(1000));
    assert!(matches!(stopped, Err(Error::Stopped(_))));
}
