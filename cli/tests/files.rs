//! The data commands' files, warnings, formats and plans, as a user meets them.

use assert_cmd::Command;
use serde_json::Value;
use tempfile::TempDir;

const LONG: &str =
    "Analyte,Result\nZinc,41\nLead,0.8\nZinc,55\nLead,1.3\nZinc,38\nLead,0.6\nZinc,72\nLead,2.1\n";
const FILES: [(&str, &str); 7] = [
    ("stopped.csv", include_str!("samples/heavy_censoring.csv")),
    ("long.csv", LONG),
    ("wide.csv", "Zinc,Lead\n41,0.8\n55,1.3\n38,0.6\n72,2.1\n"),
    ("failed.csv", "hours\n310\n540\n880\n1050\n1290\n"),
    ("running.csv", "hours,qty\n720,1\n1500,2\n"),
    ("none.csv", "hours,status,count\n1000,S,20\n"),
    (
        "late.csv",
        "start,stop,event\n0,31,1\n20,38,0\n30,42,1\n35,47,1\n40,50,0\n45,55,1\n50,58,0\n40,61,1\n55,64,0\n60,70,1\n",
    ),
];

struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        FILES
            .iter()
            .for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
        Self(folder)
    }

    /// Standard output and standard error of `line`, whose arguments hold no spaces.
    #[track_caller]
    fn run(&self, line: &str, code: i32) -> [String; 2] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_weibull"));
        let done = command.current_dir(&self.0).args(line.split_whitespace()).assert().code(code);
        [&done.get_output().stdout, &done.get_output().stderr]
            .map(|bytes| String::from_utf8_lossy(bytes).into())
    }

    #[track_caller]
    fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.run(&format!("{line} --format json"), 0)[0]).unwrap()
    }

    #[track_caller]
    fn assert_fails(&self, line: &str, code: i32, words: &str) {
        let [printed, said] = self.run(line, code);
        assert!(printed.is_empty() && said.contains(words), "{line}: {said}");
    }

    fn write(&self, name: &str, text: String) {
        std::fs::write(self.0.path().join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.0.path().join(name)).unwrap()
    }
}

#[track_caller]
fn assert_near(json: &Value, pointer: &str, expected: f64) {
    let found = json.pointer(pointer).and_then(Value::as_f64).unwrap_or(f64::NAN);
    assert!((found / expected - 1.0).abs() < 2e-5, "{pointer} is {found}, not {expected}");
}

// The estimates in this file were computed by a separate program.
const ZINC_SHAPE: f64 = 4.13581;

#[test]
fn a_warning_is_said_and_kept_in_the_json_and_strict_makes_it_an_error() {
    let folder = Folder::new();
    for command in ["fit", "predict", "regress --replicates 2000"] {
        let [printed, said] = folder.run(&format!("{command} long.csv --format json"), 0);
        let warning = &serde_json::from_str::<Value>(&printed).unwrap()["warnings"][0];
        assert_eq!(warning["kind"], "populations");
        assert!(
            said.contains(&format!("\nwarning: {}\n", warning["message"].as_str().unwrap())),
            "{said}"
        );
        folder.assert_fails(&format!("{command} long.csv --strict"), 1, "--strict");
    }
    let zinc = folder.json("fit long.csv --only Analyte=Zinc --strict");
    assert_near(&zinc, "/shape/estimate", ZINC_SHAPE);
    assert_eq!(
        (&zinc["warnings"], &zinc["files"][0]["columns"][1]["role"]),
        (&Value::Array(vec![]), &"time".into())
    );
    let narrow = folder.json("fit stopped.csv --method pivotal");
    assert_eq!(narrow["warnings"][0]["kind"], "poor-coverage");
}

#[test]
fn by_gives_each_group_its_own_analysis_and_survives_one_that_has_none() {
    let folder = Folder::new();
    std::fs::write(folder.0.path().join("more.csv"), format!("{LONG}Tin,5\n")).unwrap();
    let all = folder.json("fit more.csv --by Analyte");
    assert_near(&all, "/groups/0/shape/estimate", ZINC_SHAPE);
    assert_eq!(all["groups"][1]["scale"], folder.json("fit long.csv --only Analyte=Lead")["scale"]);
    assert!(all["groups"][2]["group"] == "Tin" && all["groups"][2]["error"].is_string());
    assert_eq!(all["warnings"][0]["kind"], "no-result");
    let [text, _] = folder.run("predict long.csv --by Analyte", 0);
    assert!(
        text.contains("\nAnalyte = Lead\n") && text.matches("Exact, because").count() == 1,
        "{text}"
    );
    let [csv, _] = folder.run("fit more.csv --by Analyte --format csv", 0);
    assert!(csv.starts_with("section,quantity,estimate,lower,upper,cause\n"), "{csv}");
    let last = csv.lines().last().unwrap();
    assert!(
        last.starts_with("Analyte = Tin,no result,,,,") && last.contains("only one unit"),
        "{csv}"
    );
    folder.assert_fails("fit more.csv --by Analyte --strict", 1, "Analyte = Tin");
}

#[test]
fn by_takes_several_columns() {
    let folder = Folder::new();
    let rows = LONG.lines().skip(1).flat_map(|row| [format!("A,{row}\n"), format!("B,{row}1\n")]);
    folder.write("wells.csv", format!("Well,Analyte,Result\n{}", rows.collect::<String>()));
    let all = folder.json("fit wells.csv --by Analyte --by Well");
    assert_eq!(all, folder.json("fit wells.csv --by Analyte,Well"));
    let names = all["groups"].as_array().unwrap().iter().map(|group| &group["group"]);
    assert_eq!(names.collect::<Vec<_>>(), ["Zinc, A", "Zinc, B", "Lead, A", "Lead, B"]);
    assert_near(&all, "/groups/0/shape/estimate", ZINC_SHAPE);
    let alone = folder.json("fit wells.csv --only Well=B --only Analyte=Lead");
    assert_eq!(all["groups"][3]["scale"], alone["scale"]);
    folder.write("comma.csv", LONG.replace("Analyte", "\"a,b\""));
    assert_eq!(folder.json("fit comma.csv --by a,b")["groups"][1]["group"], "Lead");
}

#[test]
fn by_draws_a_panel_for_each_group_and_refuses_too_many() {
    let folder = Folder::new();
    folder.run("fit long.csv --by Analyte --plot p.svg --plot-region r.svg", 0);
    for name in ["p.svg", "r.svg"] {
        let svg = String::from_utf8(folder.read(name)).unwrap();
        assert!(
            [">Analyte = Zinc<", ">Analyte = Lead<", ">shape 4.136"]
                .iter()
                .all(|text| svg.contains(text))
        );
    }
    let lots = |count: usize| {
        let rows =
            (0..count).map(|lot| format!("L{lot},{}\nL{lot},{}\n", 5 + lot % 7, 20 + lot % 3));
        folder.write("lots.csv", format!("lot,hours\n{}", rows.collect::<String>()));
    };
    lots(41);
    folder.assert_fails("fit lots.csv --by lot --plot p.svg", 2, "40 groups, and there are 41");
    lots(25_001);
    folder.assert_fails("fit lots.csv --by lot", 2, "more than 25,000 groups");
}

#[test]
fn a_doubt_about_the_file_is_in_every_copy_of_the_result() {
    let folder = Folder::new();
    for format in ["text", "markdown", "html", "latex", "latex-table", "latex-document"] {
        let [printed, _] = folder.run(&format!("fit long.csv --format {format}"), 0);
        assert!(printed.contains("Warning: long.csv") && printed.contains("Analyte"), "{printed}");
    }
    folder.run("fit long.csv -o out.xlsx", 0);
    let workbook = folder.read("out.xlsx");
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(workbook)).unwrap();
    let mut text = |part| std::io::read_to_string(archive.by_index(part).unwrap()).unwrap();
    assert!((0..).map(&mut text).any(|xml| xml.contains("Warning: long.csv")));
}

#[cfg(unix)]
#[test]
fn a_file_is_replaced_whole_and_keeps_its_mode_and_links() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::new();
    let path = |name: &str| folder.0.path().join(name);
    for name in ["private.md", "first.md"] {
        folder.write(name, "old\n".repeat(5_000));
    }
    std::fs::set_permissions(path("private.md"), PermissionsExt::from_mode(0o640)).unwrap();
    symlink("private.md", path("link.md")).unwrap();
    std::fs::hard_link(path("first.md"), path("second.md")).unwrap();
    let in_shell = |script: &str| {
        let mut shell = Command::new("sh");
        shell.current_dir(&folder.0).args(["-c", script, env!("CARGO_BIN_EXE_weibull")]).assert()
    };
    let [expected, _] = folder.run("fit failed.csv --format markdown", 0);
    for (written, read) in [("link.md", "private.md"), ("second.md", "first.md")] {
        // No file may grow past 512 bytes, so that the write fails midway.
        in_shell(&format!("trap '' XFSZ; ulimit -f 1; \"$0\" fit failed.csv -o {written}")).code(1);
        assert_eq!(folder.read(read), "old\n".repeat(5_000).as_bytes());
        folder.run(&format!("fit failed.csv -o {written}"), 0);
        assert_eq!(folder.read(read), expected.as_bytes());
    }
    assert_eq!(path("private.md").metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(std::fs::read_dir(&folder.0).unwrap().count(), FILES.len() + 4);

    let line = "\"$0\" fit failed.csv --format markdown -o /dev/stdout";
    in_shell(line).success().stdout(expected.clone());
    in_shell(&format!("({line}; echo end) >> shell.md")).success();
    assert_eq!(folder.read("shell.md"), format!("{expected}end\n").as_bytes());
}

#[test]
fn samples_may_come_in_a_column_each_and_suspensions_in_a_second_file() {
    let folder = Folder::new();
    let long = folder.json("compare long.csv --group Analyte --replicates 2000");
    for flags in ["", "--columns Zinc,2"] {
        assert_eq!(
            folder.json(&format!("compare wide.csv {flags} --replicates 2000"))["groups"],
            long["groups"]
        );
    }
    assert_near(
        &folder.json("fit failed.csv --suspensions running.csv"),
        "/shape/estimate",
        1.95164,
    );
    folder.assert_fails("fit failed.csv --suspensions ./failed.csv", 2, "itself");
    assert_near(&folder.json("fit late.csv --entry start --time stop"), "/shape/estimate", 3.12697);
}

#[test]
fn a_known_shape_needs_no_failure_and_the_error_points_to_it() {
    let folder = Folder::new();
    folder.assert_fails("fit none.csv", 1, "--shape");
    let line = "fit none.csv --shape 2 --side lower --at 1000 --given 500";
    // The success run: R^20 = 0.05. From half that age, three quarters of the hazard are left.
    let bound = 0.05_f64.powf(1.0 / 20.0);
    assert_near(&folder.json(line), "/reliability/0/lower", bound);
    assert_near(&folder.json(line), "/given/reliability/0/lower", bound.powf(0.75));
    let [text, _] = folder.run(line, 0);
    assert!(
        text.contains("have reached 500\n  further B10 life") && text.contains("0.8937"),
        "{text}"
    );
}

#[test]
fn plans_print_alone_or_as_a_table() {
    let folder = Folder::new();
    // The binomial's well-known 29, 46 and 61 units for 90% reliability with 95% confidence.
    let line = "sample-size demonstration --shape 2 --reliability 90% --at 1000";
    assert_eq!(folder.json(line)["n"], 29);
    let [table, _] = folder.run(&format!("{line} --failures 0,1,2 --format csv"), 0);
    let units: Vec<&str> = table.lines().map(|row| row.split(',').nth(5).unwrap()).collect();
    assert_eq!(units, ["units", "29", "46", "61"]);
    // With no failure, n (T / t)^2 ln R = ln 0.05, so that T is 1686.209 and is printed rounded up.
    assert!(folder.run(&format!("{line} --n 10"), 0)[0].contains(" 1686.3 "));
    assert_eq!(
        folder.json("sample-size precision --shape 2 --p B10 --level 90% --ratio 2.024")["n"],
        12
    );
    folder.assert_fails(
        "sample-size demonstration --shape 2 --reliability 90 --at 1",
        2,
        "--reliability 90%",
    );
}

#[test]
fn flags_are_taken_as_a_new_user_types_them_or_get_the_right_hint() {
    let folder = Folder::new();
    let plain = folder.json("fit failed.csv --level 0.9 --p 0.1");
    for flags in ["--level 90% --p B10", "--confidence 0.9 --p 10%", "--gamma 0.9 --p L10"] {
        assert_eq!(folder.json(&format!("fit failed.csv {flags}")), plain);
    }
    let [_, said] = folder.run("fit failed.csv --level 0.05", 0);
    assert!(said.contains("did you mean --level 95%?"), "{said}");
    for (line, code, words) in [
        ("fit failed.csv --level 95", 2, "--level 95%"),
        ("fit failed.csv --gamma 120", 2, "location"),
        ("predict failed.csv --alpha 0.05", 2, "--level 0.95"),
        ("regress wide.csv --time Zinc --covariates sqrt(Lead)", 1, "log()"),
        ("fit failed.csv --title Pumps", 2, "--plot"),
        ("fit failed.csv -o report.docx", 2, "html"),
    ] {
        folder.assert_fails(line, code, words);
    }
    let model = |term| {
        folder.json(&format!("regress wide.csv --time Zinc --covariates {term} --replicates 2000"))
    };
    assert_eq!(model("ln(Lead)"), model("log(Lead)"));
}

#[test]
fn no_output_replaces_an_input_or_another_output() {
    let folder = Folder::new();
    std::fs::hard_link(folder.0.path().join("failed.csv"), folder.0.path().join("link.svg"))
        .unwrap();
    for line in [
        "fit failed.csv -o ./failed.csv",
        "fit failed.csv --plot link.svg",
        "predict failed.csv --suspensions running.csv -o running.csv",
        "compare failed.csv running.csv -o running.csv",
        "regress failed.csv --plot-residuals link.svg",
    ] {
        folder.assert_fails(line, 2, "overwrite");
    }
    folder.assert_fails("fit failed.csv --plot a.svg --plot-region ./a.svg", 2, "the same file");
    FILES.iter().for_each(|(name, text)| assert_eq!(folder.read(name), text.as_bytes()));
}

#[test]
fn the_name_of_the_output_gives_its_format_and_names_stay_text() {
    let folder = Folder::new();
    std::fs::write(
        folder.0.path().join("odd.csv"),
        LONG.replace("Analyte", "=A1").replace("Lead", "<b>"),
    )
    .unwrap();
    for name in ["out.csv", "out.html", "out.xlsx"] {
        assert_eq!(folder.run(&format!("fit odd.csv --by 1 -o {name}"), 0)[0], "");
    }
    let csv = String::from_utf8(folder.read("out.csv")).unwrap();
    assert!(
        csv.starts_with("section,quantity,estimate,lower,upper\n'=A1 = Zinc,shape,4.1358"),
        "{csv}"
    );
    let html = String::from_utf8(folder.read("out.html")).unwrap();
    assert!(html.contains("<table") && html.contains("&lt;b&gt;") && !html.contains("= <b>"));
    assert!(folder.read("out.xlsx").starts_with(b"PK"));
    folder.run("fit failed.csv --plot p.svg --title Pumps --y-label Share --x-range 100,5000", 0);
    let svg = String::from_utf8(folder.read("p.svg")).unwrap();
    assert!(svg.contains(">Pumps<") && svg.contains(">Share<"));
}

#[test]
fn the_text_shows_each_further_test_that_the_json_has() {
    let folder = Folder::new();
    let line = "fit failed.csv --content 90%";
    let (fit, [text, _]) = (folder.json(line), folder.run(line, 0));
    let number = |pointer| fit.pointer(pointer).and_then(Value::as_f64).unwrap();
    let upper = format!(" to {:.0}\n", number("/tolerance_interval/upper"));
    let r_squared = format!("r² = {:.4} (p ", number("/r_squared/statistic"));
    for words in [&upper, &r_squared, "The lognormal does not fit significantly better"] {
        assert!(text.contains(words), "{words}: {text}");
    }
    // The two columns' estimates of the shape are 4.136 and 2.250.
    assert!(
        folder.run("compare wide.csv --replicates 2000", 0)[0]
            .contains("largest over smallest = 1.838")
    );
}

#[test]
fn a_report_holds_the_answer_the_doubts_the_data_and_a_command_that_gives_it_again() {
    let folder = Folder::new();
    folder.write("odd.csv", LONG.replace("Result", "<i>$x_1%"));
    folder.run("fit odd.csv --side lower --p B5 --only 2<70 --report first.html", 0);
    let html = String::from_utf8(folder.read("first.html")).unwrap();
    for text in [
        "With 95% confidence, the B5 life is at least",
        "Warning: odd.csv",
        "src=\"data:image/png;base64,",
        "Thoman, Bain and Antle",
        "1 row left out",
        "&lt;i&gt;$x_1%",
        ">55<",
        // From sha256sum.
        "f49b626133813da94ec49bd0dc10a213a3e042d4baf87ddbbd023cf038b085bd",
    ] {
        assert!(html.contains(text), "{text}");
    }
    assert!(!html.contains("<i>$") && !html.contains(">72<"));
    let line = html.split_once(">weibull ").unwrap().1.split_once("</p>").unwrap().0;
    folder.run(&line.replace("&lt;", "<").replace("&quot;", "").replace('"', ""), 0);
    assert!(folder.read("report.html") == html.as_bytes(), "{line}");
    folder.assert_fails("fit odd.csv --report odd.pdf", 2, ".html or .tex");
}

#[test]
fn every_analysis_gives_a_report() {
    let folder = Folder::new();
    for (line, answer, plots) in [
        ("fit long.csv --by Analyte --region", "Lead: With 95", 2),
        ("fit none.csv --shape 1.5 --side lower", "life (B-basis) is at least", 1),
        ("predict failed.csv", "prediction limit for the next value", 0),
        ("compare wide.csv --replicates 2000", "Group Lead, with the common shape: With", 1),
        (
            "sample-size demonstration --reliability 0.9 --at 100 --shape 2 --test-time 100",
            "run 29 units",
            0,
        ),
    ] {
        folder.run(&format!("{line} --report r.tex"), 0);
        let latex = String::from_utf8(folder.read("r.tex")).unwrap();
        assert!(latex.contains(answer), "{line}: {latex}");
        assert_eq!(latex.matches("\\begin{tikzpicture}").count(), plots, "{line}");
    }
}

/// The commands that follow a message, as a shell would run them.
#[cfg(unix)]
#[test]
fn each_printed_line_runs_in_a_shell_and_settles_its_doubt() {
    let folder = Folder::new();
    let odd = "it's $(touch x) \"hot\" (°C)";
    let ovens = LONG
        .replace("Analyte", &format!("\"{}\"", odd.replace('"', "\"\"")))
        .replace("Zinc", "85")
        .replace("Lead", "-40");
    let modes = "Hours,Failure mode\n302,-1\n809,\"worn, badly\"\n605,leak\n869,-1\n117,leak\n936,\"worn, badly\"\n";
    for (name, text) in
        [("-ovens 1.csv", &ovens[..]), ("modes.csv", modes), ("late.csv", FILES[6].1)]
    {
        std::fs::write(folder.0.path().join(name), text).unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_weibull"));
        let first = command
            .current_dir(&folder.0)
            .args(["fit", "--level", "90%", "--", name])
            .output()
            .unwrap();
        let said = String::from_utf8(first.stderr).unwrap();
        let lines: Vec<&str> =
            said.lines().filter_map(|line| Some(line.split_once("  weibull ")?.1)).collect();
        assert!(lines.len() >= 3, "{said}");
        for line in lines {
            let effort = if line.starts_with("regress") { " --replicates 2000" } else { "" };
            let script = format!("\"$0\" {line}{effort} --format json");
            let mut shell = Command::new("sh");
            let done = shell
                .current_dir(&folder.0)
                .args(["-c", &script, env!("CARGO_BIN_EXE_weibull")])
                .assert()
                .success();
            let json: Value = serde_json::from_slice(&done.get_output().stdout).unwrap();
            assert!(line.contains("--level 0.9"), "{line}");
            assert!(
                json["warnings"].as_array().unwrap().iter().all(|one| one["readings"].is_null()),
                "{line}"
            );
        }
    }
    assert!(!folder.0.path().join("x").exists());
}

#[test]
fn the_json_has_each_reading_as_keywords() {
    let readings = &Folder::new().json("fit long.csv --side lower")["warnings"][0]["readings"];
    let expected = serde_json::json!({"side": "lower", "by": "Analyte"});
    assert_eq!((&readings[0]["command"], &readings[0]["options"]), (&"fit".into(), &expected));
}

#[test]
fn results_speak_of_what_was_measured() {
    let folder = Folder::new();
    folder.write("lead.csv", LONG.replace("Result", "Result (mg/L)"));
    folder.write(
        "chart.csv",
        "Month,Shipped,Feb,Mar,Apr\nJan,500,2,5,7\nFeb,620,,3,4\nMar,580,,,1\n".into(),
    );
    folder.write("modes.csv", "hours,mode\n5,wear\n7,seal\n9,wear\n12,seal\n20,wear\n".into());
    for (line, words) in [
        ("lead.csv --only Analyte=Lead --at 1", "fit to 4 concentrations"),
        (
            "lead.csv --only Analyte=Lead --at 1",
            "Data: Result (mg/L), in the rows with Analyte=Lead",
        ),
        ("lead.csv --only Analyte=Lead --at 1", "\nfraction above 1 "),
        ("failed.csv --data-kind strength --side lower", "\n10% quantile (B-basis)"),
        ("failed.csv --p 0.008741610954697", "\nB0.874161 life"),
        ("chart.csv", "1700 units: 22 returned, 1678 not returned"),
        ("modes.csv --status mode --failed wear", "3 failed, 2 censored"),
    ] {
        let [text, _] = folder.run(&format!("fit {line}"), 0);
        assert!(text.contains(words), "{line}: {text}");
    }
    folder.run("fit lead.csv --only Analyte=Lead --plot p.svg", 0);
    let svg = String::from_utf8(folder.read("p.svg")).unwrap();
    assert!(svg.contains("; Analyte=Lead<") && !svg.contains("failed"));
}
