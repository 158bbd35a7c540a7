//! Tables, matrices and lists of points.

use gb_text::{Content, Document, Error, Hints};

use crate::{residues, ring, with_variables};

/// The names, and all coordinates.
fn points(text: &str, hints: &Hints) -> Result<(String, Vec<u64>), Error> {
    let document = Document::new(text.as_bytes(), Content::Points, hints)?;
    let (table, names) = document.table(None)?;
    let points = table.points(ring(&names))?;
    Ok((names.join(","), residues(points.coordinates)))
}

#[test]
fn printed_points_are_rows() {
    for text in [
        "[[1, -2], [30, 4]]",
        "[(1, -2), (30, 4)]",
        "(1, -2)\n(30, 4)",
        "[[ 1 -2]\n [30  4]]",
        "array([[ 1., -2.],\n       [30.,  4.]], dtype=float32)",
        "Matrix([\n[ 1, -2],\n[30,  4]])",
        "sage: M\n[ 1 -2]\n[30  4]\nsage: ",
        "P = {{1, -2}, {30, 4}};",
        "[1 -2; 30 4]",
        "1E+00,-2.000e+00\n3.000e+01,4.0e0",
        "2×2 Matrix{Int64}:\n  1  -2\n 30   4",
        "[{x2: -2, x1: 1}, {x2: 4, x1: 30}]",
        "{{x1 -> 1, x2 -> -2}, {x1 -> 30, x2 -> 4}}",
    ] {
        let found = points(text, &Hints::default()).expect(text);
        assert_eq!(found, ("x1,x2".into(), vec![1, 99, 30, 4]), "{text}");
    }
    assert_eq!(points("[5, 6]", &with_variables("t")).unwrap().1, [5, 6]);
}

#[test]
fn the_variables_pick_their_columns() {
    let text = "Survey\n\nSite name,x,y,note (free)\nnorth,1,2,dry\nsouth,3,4,";
    let found = points(text, &with_variables("y,x")).unwrap();
    assert_eq!(found, ("y,x".into(), vec![2, 1, 4, 3]));
}

#[test]
fn a_refusal_names_the_column_and_the_cell() {
    for (text, cause) in [
        ("x,y\n1,12 kg", "the cell `12 kg` in column y"),
        ("1,2\n3,4.5", "the cell `4.5` in column 2"),
        ("x,y\n1,1.23457E+11", "floating"),
        ("x,y\n1,1.25e+01", "floating"),
        ("x,note\n1,dry\n2,wet", "only the other columns"),
        ("x,y\n1,2\n3,", "column y is empty"),
        ("| 1 2 |\n| 3 4 |", "columns or its rows"),
        ("[[1, 2], [3, 4]", "cut short"),
        ("[[1 2]\n ...\n [3 4]]", "abbreviated"),
        ("[1, 2, 3]", "one point"),
        ("<1 2>\n<3 4>", "neither a title"),
        ("row 1 2\nrow 3 4", "neither a number"),
        ("[{x: 1}, {y: 2}]", "same coordinates"),
    ] {
        let error = points(text, &Hints::default()).expect_err(text);
        assert!(error.to_string().contains(cause), "{text}: {error}");
    }
}
