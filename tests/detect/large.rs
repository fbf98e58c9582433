//! Offsets past 2 and 4 GiB, in inputs that exist only as they are read.

use crate::build::cfb::{Layout, Tree, directory, stream};
use crate::build::join;
use crate::build::media::*;
use crate::build::zip::{CONTENT_TYPES, Sizes, Style, docx};
use crate::compound_files::among;
use crate::drivers::id;
use crate::fixtures::named;
use crate::source::{Mock, Sparse};
use peekwise::{Detector, PeekReader, PushDetector, SCRATCH_LEN};

const GIB: u64 = 1 << 30;

/// Seeking finds `expected` with few calls, from the start and from a position past 4 GiB.
#[track_caller]
fn assert_named(expected: &str, pieces: &[(u64, Vec<u8>)]) {
    for origin in [0, 5 * GIB + 1] {
        let moved = pieces.iter().map(|(offset, piece)| (origin + offset, piece.clone()));
        let content = Sparse::of(moved.collect());
        let mut reader = PeekReader::new(Mock::file(&content), [0; 4096]);
        reader.seek(origin).unwrap();
        let found = reader.detect_seek(&Detector::new(), &mut [0; SCRATCH_LEN]).unwrap();
        assert_eq!((id(found), found.is_final(), reader.position()), (expected, true, origin));
        assert!(reader.get_ref().calls() < 2000, "{} calls", reader.get_ref().calls());
    }
}

/// A package whose content types come after a member of `len` bytes, and its directory.
fn zip64(len: u64) -> [(u64, Vec<u8>); 3] {
    let style = Style { zip64: true, ..Style::STORED };
    let types = &docx()[0].1;
    let (large, small) = (Sizes::stored(len), Sizes::stored(types.len() as u64));
    let (first, second) = (style.local("video", large), style.local(CONTENT_TYPES, small));
    let second_at = first.len() as u64 + len;
    let start = second_at + (second.len() + types.len()) as u64;
    let listing =
        join![style.central("video", large, 0), style.central(CONTENT_TYPES, small, second_at)];
    let end = style.end(2, start, listing.len() as u64);
    [(0, first), (second_at, join![second, types]), (start, join![listing, end])]
}

#[test]
fn a_zip64_member_may_be_of_any_size() {
    for len in [3 * GIB, 4 * GIB - 1, 4 * GIB, 1 << 50] {
        assert_named("docx", &zip64(len));
        assert_named("docx", &zip64(len)[..2]);
    }
}

#[test]
fn a_stream_is_followed_past_4_gib_if_the_budget_allows() {
    let [(_, first), (second_at, second), _] = zip64(4 * GIB + 77);
    let zeros = vec![0; 1 << 24];
    for (budget, expected) in [(4 * GIB, "zip"), (u64::MAX, "docx")] {
        let mut push = PushDetector::new(Detector::new().budget(budget), [0; 4096], [0; 0]);
        push.push(&first);
        for at in (first.len() as u64..second_at).step_by(zeros.len()) {
            push.push(&zeros[..(second_at - at).min(zeros.len() as u64) as usize]);
        }
        push.push(&second);
        assert_eq!(id(push.finish()), expected);
    }
}

#[test]
fn a_tiff_directory_may_lie_far_in() {
    for tiff in Tiff::all() {
        let offset = if tiff.is_big_tiff { 4 * GIB + 16 } else { 4 * GIB - 8 };
        let tags = [(256, Value::Long(1)), (50706, Value::Bytes(&[1, 4, 0, 0]))];
        assert_named(
            "dng",
            &[(0, tiff.header(offset)), (offset, tiff.directory(offset, &tags, 0))],
        );
    }
}

#[test]
fn a_compound_files_tables_are_found_through_the_difat() {
    // The first sectors that the header's list does not cover, the second DIFAT sector, and beyond.
    let places = [(512, 13_950), (512, 30_206), (512, 200_000), (4096, 111_615), (4096, 1_200_000)];
    for ((sector_len, first), tables_last) in itertools::iproduct!(places, [false, true]) {
        for (stride, tree) in [(1, Tree::Balanced), (-300, Tree::Forward)] {
            let layout = Layout { sector_len, first, stride, tables_last, is_cyclic: false };
            let entries = directory(tree, &among(70, 70, stream("PowerPoint Document")));
            assert_named("ppt", &layout.pieces(&entries));
        }
    }
}

#[test]
fn chunks_and_frames_may_add_up_to_any_length() {
    let chunk = join![0x7fff_ffffu32.to_be_bytes(), "zTXt"];
    let at = |index: u64| 8 + index * (2 * GIB + 11);
    let chunks = (0..3).map(|index| (at(index), chunk.clone()));
    let ends = [(0, PNG.to_vec()), (at(3), png_chunk("acTL", &[0; 8]))];
    assert_named("apng", &chunks.chain(ends).collect::<Vec<_>>());

    let frame = join![b"\x50\x2a\x4d\x18", [0xff; 4]];
    assert_named("lz4", &[(0, frame), (4 * GIB + 7, named("lz4.lz4"))]);

    let tag = join![b"ID3\x04\0\0", [0x7f; 4]];
    let tags = (0..17).map(|index| (index * (GIB / 4 + 9), tag.clone()));
    assert_named(
        "flac",
        &tags.chain([(17 * (GIB / 4 + 9), named("flac.flac"))]).collect::<Vec<_>>(),
    );
}

#[test]
fn a_trailer_may_lie_far_in() {
    let image = named("vhd-fixed.vhd");
    for len in [4 * GIB - 512, 4 * GIB, 2000 * GIB] {
        assert_named("vhd", &[(len, image[image.len() - 512..].to_vec())]);
    }
}
