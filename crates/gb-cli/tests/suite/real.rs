//! `solve --real` and `parametrize`.

use std::fs;

use serde_json::{Value, json};

use crate::support::{output, run, run_in};

const ROBOT: &str = include_str!("../../../../samples/planar-robot.txt");

#[test]
fn the_documented_robot_has_six_poses() {
    let poses = output("solve - --real --vars x,y,c,s --digits 4 --certify", ROBOT);
    assert_eq!(poses.lines().count(), 7);
    assert!(include_str!("../../../../docs/real-solutions.md").contains(&poses));
}

#[test]
fn json_has_boxes_and_the_picture_has_the_chosen_axes() {
    let folder = tempfile::tempdir().unwrap();
    let arguments = "solve - --real --digits 1 --format json --svg plot.svg --axes z,x";
    let (status, text, _) = run_in(folder.path(), arguments, "x^2 = 2, y = 0.25, z = 3*x");
    let result: Value = serde_json::from_str(&text).unwrap();
    assert_eq!(
        (status, &result["solutions"][1]["point"]),
        (0, &json!(["1.4", "0.2", "4.2"]))
    );
    let [low, high] = [0, 1].map(|end| {
        let (numerator, denominator) = result["solutions"][1]["box"][0][end]
            .as_str()
            .unwrap()
            .split_once('/')
            .unwrap();
        numerator.parse::<f64>().unwrap() / denominator.parse::<f64>().unwrap()
    });
    assert!(low < 2f64.sqrt() && 2f64.sqrt() < high && high - low < 0.1);
    assert!(
        fs::read_to_string(folder.path().join("plot.svg"))
            .unwrap()
            .contains("<title>4.2, 1.4</title>")
    );
}

#[test]
fn a_parametrisation_names_its_form() {
    let text = output(
        "parametrize - --char 0 --form -x/2 --certify",
        "x^2 - 2, y - 1/3",
    );
    let expected = json!({
        "characteristic": "0", "variables": ["x", "y"], "form": ["-1/2", "0"],
        "eliminant": ["-1", "0", "2"], "numerators": [["-4", "0"], ["0", "4/3"]],
    });
    assert_eq!(serde_json::from_str::<Value>(&text).unwrap(), expected);
}

#[test]
fn bad_requests_name_their_cause() {
    for (arguments, status, cause) in [
        ("solve - --real --char 7", 1, "finite field"),
        ("solve - --real --digits 1000001", 1, "limit of 1000000"),
        ("solve - --real --svg - --axes x,w", 1, "`x,w`"),
        ("solve - --char 0 --digits 3", 2, "--real"),
        ("solve - --char 0 --format json", 2, "--format"),
        ("parametrize - --char 0 --form x+1", 1, "degree 0"),
        ("parametrize - --char 0 --form y", 1, "separate"),
    ] {
        let (found, text, errors) = run(arguments, "x^2 + 1, y - 1");
        assert_eq!((found, text.as_str()), (status, ""), "{arguments}");
        assert!(errors.contains(cause), "{arguments}: {errors}");
    }
    let (status, text, errors) = run("solve - --real", "x^2 + 1");
    assert_eq!((status, text.as_str()), (0, "x\n"));
    assert!(errors.contains("none of the 2 complex solutions is real"));
}
