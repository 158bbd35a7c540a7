//! Equations, names taken from the text, decimals and series.

use gb_text::{Content, Hints};

use crate::{Inline, assert_reads, assert_refused, read, with_variables};

#[test]
fn equations_in_every_notation() {
    for text in [
        "x^2 + y = 3\n-x*y = y - 1",
        "x^2 + y == 3, -x*y == -1 + y",
        "x^2 + y = 3;\n-x*y = y - 1;\n",
        "{x^2 + y == 3, 1 - x y == y}",
        "[x^2 + y = 3,\n 1 = x*y + y]",
        "x^2 + y == 3 && 1 == x*y + y",
        "[Eq(x**2 + y, 3), Eq(1, x*y + y)]",
        "['x^2 + y = 3', \"-x*y == y - 1\"]",
        "Equations:\nx^2 + y\n = 3\n1 =\n (x + 1)*y",
        "# z is not used\n(x^2 + y - 3, 1 - x*y - y)",
        "_[1]=x^2+y-3\n_[2]=-x*y-y+1",
        "ideal I = x^2+y-3, -x*y-y+1;\nideal G = std(I);\nG;",
        "R.<x,y> = GF(101)[]\nI = R.ideal(x^2+y-3, -x*y-y+1)",
    ] {
        assert_reads(
            text,
            Content::System,
            &Hints::default(),
            "[x^2+y-3, -x*y-y+1]",
        );
    }
}

#[test]
fn no_equation_is_dropped_with_a_title() {
    for (text, plain) in [
        ("Solve this system:\n2x = y\ny = 1", "[2*x-y, y-1]"),
        ("Solve this system:\nx y = 1\nx[1] = 2", "[x*y-1, x[1]-2]"),
        ("Solve this system:\nx\ny = 1", "[x, y-1]"),
    ] {
        assert_reads(text, Content::System, &Hints::default(), plain);
    }
}

#[test]
fn the_names_in_the_text_are_the_variables() {
    for (text, names) in [
        ("x10*x2 = 1, y + x1", "x1 x2 x10 y"),
        ("x[2] = 3\nx[10] = x[2] + 1", "x[2] x[10]"),
        ("G[1]=b\nG[2]=a", "a b"),
        ("2x + 3y = 0x1f, β = 2", "x y β"),
        ("u*gen(2) + v*gen(1)", "u v"),
        ("x1 + x2 - 3\nx1 - x2", "x1 x2"),
    ] {
        let document = gb_text::Document::new(text.as_bytes(), Content::System, &Hints::default());
        assert_eq!(
            document.unwrap().variables(None).expect(text).join(" "),
            names
        );
    }
}

#[test]
fn what_is_no_system_is_refused_by_name() {
    for (text, cause) in [
        ("x^2 = 1\nx >= y", "`>=` makes an inequality"),
        ("[x < 1]", "`<` makes an inequality"),
        ("x != 0, y", "`!=` makes an inequality"),
        ("x ≤ 0", "inequality"),
        ("x = y = 1", "found `=`"),
        ("x^2 + xy = 1, y = 2", "product of other names"),
        ("x2 + y2 = 1, x = y", "a power"),
        ("x = sqrt(2)", "function"),
        ("sin(x) = 1", "function"),
        ("Katsura\nx + 1", "title"),
        ("2\nx + y\nx - y", "count"),
        ("x^2 + y\n - 3 = 0", "put commas"),
        ("x + y\n> 0", "inequality"),
        ("f1 = x + y\nf2 = x - y", "name for the polynomial"),
        ("(1) x + y = 1\n(2) x - y = 0", "numbered"),
        ("x + y = 1   (1)\nx - y = 3   (2)", "numbered"),
        ("x + 0,5*y = 1", "part of a number"),
        ("1 = 2", "give the variables"),
        ("x = 0.25", "`0.25` is a floating-point number"),
    ] {
        assert_refused(text, Content::System, &Hints::default(), cause);
    }
}

#[test]
fn decimals_are_exact_fractions() {
    let real = Hints {
        decimals: true,
        ..Hints::default()
    };
    let text = "0.25*x + .5y = 34.1, 1.5e-2*x - 2.*y = 3E2";
    assert_reads(
        text,
        Content::System,
        &real,
        "[x/4+y/2-341/10, 3/200*x-2*y-300]",
    );
    assert_refused("2e-3 = e", Content::System, &real, "power of ten");
    assert_refused("x^0.5", Content::System, &real, "exponent");
}

#[test]
fn a_series_tells_its_precision() {
    let hints = with_variables("x");
    let text = "[[1 + x + O(x^3), 2 + O(x)], [x*(1 + O(x^5)), O(1)]]";
    assert_reads(text, Content::Elements, &hints, "[[1+x, 2], [x, 0]]");

    let (_, list) = read(text, Content::Elements, &hints, &Inline(1)).unwrap();
    let found = list.truncations.iter();
    let found: Vec<_> = found.map(|t| (t.monomial.degree(), t.position)).collect();
    assert_eq!(
        found,
        [(3, Some(0)), (1, Some(1)), (5, Some(0)), (0, Some(1))]
    );
    assert_refused("[1/(1 + O(x))]", Content::Elements, &hints, "constant");
    assert_refused("[O(x + 1)]", Content::Elements, &hints, "monomial");
}
