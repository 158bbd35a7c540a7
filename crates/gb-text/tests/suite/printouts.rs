//! What screens show, and what must not pass for a list.

use gb_text::{Content, Document, Hints};

use crate::{assert_reads, assert_refused, with_variables};

const RULE: &str = "     -----------------------------------";

#[test]
fn prompts_banners_and_logs_are_stripped() {
    for text in [
        "sage: R.<x,y> = GF(101)[]\nsage: I.groebner_basis()\n[x^2 - 3*y, y^2 + 1]\nsage: ",
        "In [62]: list(G)\nOut[62]: \n[x^2 - 3*y,\n y^2 + 1]\n\nIn [63]: ",
        "Out[13]: [x^2 - 3*y, y^2 + 1]",
        ">>> G = groebner(\n...     F)\n>>> G.exprs\n[x**2 - 3*y, y**2 + 1]\n>>> len(G)\n2\n",
        "julia> G\n2-element Vector{T}:\n -3y + x²\n 1 + y²\n\njulia> ",
        "i1 : R = ZZ/101[x,y]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : gens gb I\n\no2 = | x2-3y y2+1 |\n\n             1       2\no2 : Matrix R  <--- R\n\ni3 : ",
        "     SINGULAR      /  Development\n A Computer Algebra System  /  version 4.3.1\n   0<\n_[1]=x2-3y\n_[2]=y2+1\nAuf Wiedersehen.\n",
        "> ideal G = std(I);\n> G;\nG[1]=x2-3y\nG[2]=y2+1\n> ",
        "> > > _[1]=x2-3y\n_[2]=y2+1\n> Auf Wiedersehen.",
        "Magma V2.27-7  Mon Mar  4\n*******\nSTEP 1\nRank: 2\nInhomogeneous\n[\n    $.1^2 - 3*$.2,\n    $.2^2 + 1\n]\nTime: 0.090\n\nTotal time: 0.010 seconds",
        "The basis of my ideal\nx^2 - 3*y\ny^2 + 1",
        "```text\nx^2 - 3*y,\ny^2 + 1\n```",
        "(x**2 - 3*y, y**2 + 1)",
        "[Poly(x**2 - 3*y, x, y, modulus=101), Poly(y**2 + 1, x, y, modulus=101)]",
        "o3 = map(R^1,R^{{-2}, {-2}},{{x^2-3*y, y^2+1}})",
        "o8 = {-2} | x2-3y |\n     {-2} | y2+1  |",
        "ring r = (ZZ/101),(x,y),(dp(2),C);\nideal I = ideal(x2-3y,y2+1);\noption(set, intvec(3, 1));\nload(\"standard.lib\",\"try\");\nRETURN();",
        " 2\nx  - 3y\n 2\ny  + 1",
        "             2        2\no3 = ideal (x  - 3y, y  + 1)\n\no3 : Ideal of R",
    ] {
        assert_reads(
            text,
            Content::Basis,
            &with_variables("x,y"),
            "[x^2-3*y, y^2+1]",
        );
    }
}

#[test]
fn a_net_has_subscripts_fractions_and_strips() {
    let text = [
        "            1 2   13       169 2   1   ",
        "o5 = ideal (-x  + --x*z  + ---z  - -, -",
        "            4      7   1    49 1   3   ",
        RULE,
        "      1  2",
        "     ---x  - 176366841446208112716049382",
        "     100",
        RULE,
        "     700176366841446208112716y)",
        "",
        "o5 : Ideal of R",
    ];
    let plain =
        "[(x/2+z_1*13/7)^2-1/3, -x^2/100-1234567890123456789012345678901234567890123456789012/7*y]";
    assert_reads(
        &text.join("\n"),
        Content::Basis,
        &with_variables("x,y,z_1"),
        plain,
    );

    let stacked = " 2\nx  + x x\n 1    1 2\nx  - 1\n 2";
    let hints = with_variables("x_1,x_2");
    assert_reads(stacked, Content::Basis, &hints, "[x_1^2+x_1*x_2, x_2-1]");
}

#[test]
fn a_wrapped_matrix_is_put_together() {
    let hints = with_variables("x,y,z_1");
    let two_rows = [
        "o3 = | x3+6x2y+12xy2+8y3-9x2-36xy-36y2+",
        "     | x3-21x2y+147xy2-343y3+33x2-462xy",
        RULE,
        "     27x+54y-27              -x-y",
        "     +1617y2+363x-2541y+1331 1   ",
        RULE,
        "     -x3+3x2y-3xy2+y3-3x2+6xy-3y2-3x+3y-",
        "     1/2x                               ",
        RULE,
        "     1 123456789012345678901234567890123",
        "       0                                ",
        RULE,
        "     45678901234567890123x+1 |",
        "                             |",
    ];
    let plain = "[[(x+2*y-3)^3, (x-7*y+11)^3], [-x-y, 1], [-(x-y+1)^3, x/2], \
        [12345678901234567890123456789012345678901234567890123*x+1, 0]]";
    assert_reads(&two_rows.join("\n"), Content::Basis, &hints, plain);

    let blank_row = [
        "o3 = | x  ",
        "     | 2x+",
        RULE,
        "",
        "     y",
        RULE,
        "     1 |",
        "     y |",
    ];
    assert_reads(
        &blank_row.join("\n"),
        Content::Basis,
        &hints,
        "[[x, 2*x+y], [1, y]]",
    );
    let string = "o5 = {x^2+3*z_\n     1,\n     y}";
    assert_reads(string, Content::Basis, &hints, "[x^2+3*z_1, y]");

    let one_row = [
        "o4 = | x y3-3y2z_1+3yz_1^2-z_1^3-3y2+6xy",
        RULE,
        "     -3z_1^2 |",
    ]
    .join("\n");
    let typed =
        |columns| format!("{one_row}\n\n             1       {columns}\no4 : Matrix R  <--- R");
    let start = "[x, y^3-3*y^2*z_1+3*y*z_1^2-z_1^3-3*y^2+6*x*y";
    assert_reads(
        &typed(2),
        Content::Basis,
        &hints,
        &format!("{start}-3*z_1^2]"),
    );
    assert_reads(
        &typed(3),
        Content::Basis,
        &hints,
        &format!("{start}, -3*z_1^2]"),
    );
    assert_refused(&one_row, Content::Basis, &hints, "printWidth");
}

#[test]
fn the_elements_of_a_matrix_are_where_its_system_has_them() {
    for text in [
        "[x^2 - 1      -y]\n[      3 x + 2*y]",
        "o2 = {0} | x2-1 3    |\n     {1} | -y   x+2y |",
        "matrix {{x^2-1, 3}, {-y, x+2*y}}",
        "map(R^2,R^{{-1}, {-2}},{{x^2-1, 3}, {-y, x+2*y}})",
    ] {
        assert_reads(
            text,
            Content::Basis,
            &with_variables("x,y"),
            "[[x^2-1,-y], [3,x+2*y]]",
        );
    }
}

#[test]
fn names_without_a_sign_between_them_split_in_one_way() {
    let hints = with_variables("x1..x2");
    assert_reads(
        "5//3x2 + x1x2²\nx1",
        Content::Basis,
        &hints,
        "[5/3*x2+x1*x2^2, x1]",
    );
    assert_refused("x1x2 + 2*x1, x2", Content::Basis, &hints, "`x1x2`");
    assert_refused(
        "[abc^2]",
        Content::Basis,
        &with_variables("a,ab,bc,c"),
        "`abc`",
    );
}

#[test]
fn what_only_happens_to_parse_is_refused() {
    for (text, cause) in [
        ("2\nx^2 + z\nz^2 - 1", "count"),
        ("x^2 + z\nz^2 - 1\n2024-03-02", "count"),
        ("2,\nx^2 + z,\nz^2 - 1", "count"),
        ("x,z\n101\n2\nx^2 + z\nz^2 - 1", "count"),
        ("2 101 2\nx^2 + z\nz^2 - 1", "header"),
        ("x z\nx2 + z\nz2 - 1", "header"),
        ("2\nx + 3z\n2\nz + 1", "raised exponent"),
        ("2\nx  + 3z\n 2\nz  + 1", "alignment"),
        (
            "o3 = ideal (x  + 3z, z  + 1)\n\no3 : Ideal of R",
            "alignment",
        ),
        ("-39z-12,x+25z+50,\nz-43,   -27     ", "matrix"),
        ("x+1,z2-1,\nz,  x2+z", "matrix"),
        (
            "[x + (3*z2 + 2), z + (-z2 + 3)]",
            "give the minimal polynomial",
        ),
        ("[x + z2, z]", "give the minimal polynomial"),
        ("[x + $.1, z]", "give the minimal polynomial"),
        ("sage: I\nIdeal (x^2, z)\nsage: G\n[x, z]", "second output"),
        ("sage: G = I.groebner_basis()", "no list"),
        (">>> G\n[x,\n ...,\n z]", "abbreviated"),
        ("the first is x-1\nz", "`the`"),
        ("[1 x x^2]", "row of a matrix"),
        ("| x z |\n| 1 |", "differ in length"),
        (
            "o3 = | x z |\n\n             1       3\no3 : Matrix R  <--- R",
            "lost",
        ),
        ("ring r=(0,t),(x,z),dp; ideal G=x,z;", "free parameter t"),
        (
            "[Poly(x, x, modulus=101), Poly(z, z, modulus=7)]",
            "different fields",
        ),
    ] {
        assert_refused(text, Content::Basis, &with_variables("x,z"), cause);
    }
}

#[test]
fn a_constant_is_an_element_where_the_list_shows_that() {
    let hints = with_variables("x,z");
    for text in ["[x, 1]", "x, 1", "_[1]=x\n_[2]=1", "x,z\n101\nx,\n1"] {
        assert_reads(text, Content::Basis, &hints, "[x, 1]");
    }
    assert_reads("x\n1", Content::Elements, &hints, "[x, 1]");
    assert_reads("x2 + z2, z", Content::Basis, &hints, "[x^2+z^2, z]");
}

#[test]
fn singular_states_its_fields() {
    let printed = |field| {
        format!(
            "// coefficients: {field}\n// number of vars : 1\n// block 1 : ordering dp\n// : names x\n_[1]=x"
        )
    };
    let script = |field| format!("ring r=({field}),(x),dp; ideal G=x;");
    for (text, characteristic, degree, minimal) in [
        (script("integer,3940493633"), "3940493633", None, None),
        (script("49,a"), "7", Some(2), None),
        (script("2^8,a"), "2", Some(8), None),
        (printed("ZZ/bigint(3484478059)"), "3484478059", None, None),
        (printed("ZZ/7[a]/(a2+1)"), "7", None, Some("a2+1")),
        (
            printed("ZZ/49[a]\n//   minpoly : a^2+6*a+3"),
            "7",
            Some(2),
            Some("a^2+6*a+3"),
        ),
    ] {
        let document =
            Document::new(text.as_bytes(), Content::Basis, &Hints::default()).expect(&text);
        let stated = document.stated();
        assert_eq!(stated.characteristic.as_deref(), Some(characteristic));
        assert_eq!(stated.minimal_polynomial.as_deref(), minimal);
        assert_eq!(document.degree(), degree);
    }
    assert_refused(
        &printed("QQ(t)"),
        Content::Basis,
        &Hints::default(),
        "free parameter t",
    );
}
