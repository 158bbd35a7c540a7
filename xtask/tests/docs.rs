//! The documents stay in step with the repository.

use std::{fs, path::Path};

#[test]
fn every_link_and_sample_in_the_documents_exists() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let pages = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let mut checked = 0;
    for page in pages
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"))
        .chain([root.join("README.md")])
    {
        let text = fs::read_to_string(&page).unwrap();
        let links = text
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next())
            .filter(|link| !link.starts_with("http"));
        let samples = text
            .split([' ', '\n', '`'])
            .filter(|word| word.starts_with("samples/"))
            .map(|word| root.join(word));
        for path in links
            .map(|link| page.parent().unwrap().join(link))
            .chain(samples)
        {
            assert!(path.exists(), "{} names {}", page.display(), path.display());
            checked += 1;
        }
    }
    assert!(checked > 10);
}
