//! `basis`, and `solve` on equations.

use crate::support::{output, run, run_in};

#[test]
fn equations_give_a_basis_that_convert_takes() {
    let equations = "x^2 + y^2 = 5, x*y = 2";
    let (status, _, refusal) = run(
        "convert - --vars x,y --char 101 --from grevlex --to lex",
        equations,
    );
    assert_eq!(status, 1);
    assert!(refusal.contains("fglm basis"), "{refusal}");

    let lex = output("basis - --char 101 --order lex", equations);
    assert!(lex.ends_with("[y^4+96*y^2+4,\nx+51*y^3+48*y]:\n"), "{lex}");
    assert_eq!(
        output(
            "convert - --to lex",
            &output("basis - --char 101", equations)
        ),
        lex
    );
    assert_eq!(
        output("solve - --char 101", equations),
        "x,y\n1,2\n2,1\n99,100\n100,99\n"
    );
}

#[test]
fn a_curve_has_a_basis_and_statistics_but_no_list_of_solutions() {
    let folder = tempfile::tempdir().unwrap();
    let curve = "x*y = 1, y*z = 2";
    let (status, _, log) = run_in(
        folder.path(),
        "basis - --char 101 --stats stats.json -v",
        curve,
    );
    assert_eq!(status, 0);
    assert!(log.contains("degree 3, 1 of 1 pairs, matrix "), "{log}");
    let stats: serde_json::Value =
        serde_json::from_slice(&std::fs::read(folder.path().join("stats.json")).unwrap()).unwrap();
    assert!(stats["dimension"].is_null());
    assert!(stats["basis_seconds"].as_f64().unwrap() > 0.0);

    let (status, _, refusal) = run("solve - --char 101", curve);
    assert_eq!(status, 1);
    assert!(refusal.contains("dimension 1"), "{refusal}");
}
