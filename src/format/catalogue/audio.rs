//! Sound and music.

use super::{LAST_RESORT, magic, riff};
use crate::format::{Id, Probe, Signature};
use crate::pattern::Class;

formats! { Audio:
    AAC = 5, "aac", "aac adts", "audio/aac", "AAC audio", aliases("audio/x-aac"), found_by(Probe::Audio),
        signatures(&[magic(b"ADIF")]);
    AC3 = 6, "ac3", "ac3 eac3 ec3", "audio/ac3", "Dolby Digital audio",
        aliases("audio/vnd.dolby.dd-raw audio/eac3"), found_by(Probe::Audio),
        signatures(&[magic(b"\x0b\x77").weight(LAST_RESORT).opens(Probe::Audio)]);
    AIF = 9, "aif", "aif aiff aifc", "audio/aiff", "AIFF audio", aliases("audio/x-aiff"),
        signatures(&[magic(b"FORM").and(8, b"AIF")]);
    AMR = 11, "amr", "amr awb", "audio/amr", "AMR audio", aliases("audio/amr-wb"),
        signatures(&[magic(b"#!AMR")]);
    APE = 12, "ape", "ape", "audio/x-ape", "Monkey's Audio", aliases("audio/ape"), found_by(Probe::Audio),
        signatures(&[magic(b"MAC ").range(5, 0x03..=0x1f)]);
    AU = 211, "au", "au snd", "audio/basic", "Sun audio",
        signatures(&[magic(b".snd").and(12, b"\0\0\0"), magic(b"dns.").and(13, b"\0\0\0")]);
    CAF = 212, "caf", "caf", "audio/x-caf", "Core Audio file", signatures(&[magic(b"caff\0\x01")]);
    DSF = 47, "dsf", "dsf", "audio/x-dsf", "DSD stream file", signatures(&[magic(b"DSD \x1c\0")]);
    F4A = 54, "f4a", "f4a", "audio/mp4", "Flash audio", found_by(Probe::Bmff);
    F4B = 55, "f4b", "f4b", "audio/mp4", "Flash audiobook", found_by(Probe::Bmff);
    FLAC = 59, "flac", "flac", "audio/flac", "FLAC audio", aliases("audio/x-flac"), found_by(Probe::Audio),
        signatures(&[magic(b"fLaC")]);
    IT = 71, "it", "it", "audio/x-it", "Impulse Tracker module", signatures(&[magic(b"IMPM")]);
    M4A = 88, "m4a", "m4a m4b m4r mp4", "audio/mp4", "MPEG-4 audio", aliases("audio/mp4 audio/x-m4a"),
        found_by(Probe::Bmff);
    M4B = 89, "m4b", "m4b m4a mp4", "audio/mp4", "MPEG-4 audiobook", found_by(Probe::Bmff);
    M4P = 90, "m4p", "m4p", "audio/mp4", "Protected MPEG-4 audio", found_by(Probe::Bmff);
    MID = 93, "mid", "mid midi kar rmi", "audio/midi", "MIDI sequence", aliases("audio/x-midi"),
        signatures(&[magic(b"MThd\0\0\0"), riff(b"RMID")]);
    MP1 = 99, "mp1", "mp1 mpa", "audio/mpeg", "MPEG audio layer I", found_by(Probe::Audio);
    MP2 = 100, "mp2", "mp2 mpa", "audio/mpeg", "MPEG audio layer II", found_by(Probe::Audio);
    MP3 = 101, "mp3", "mp3 mpga", "audio/mpeg", "MP3 audio", aliases("audio/mpeg audio/mp3"),
        found_by(Probe::Audio),
        signatures(&[
            magic(b"ID3").range(3, 2..=4).range(6, 0..=0x7f).opens(Probe::Audio),
            magic(b"APETAGEX").opens(Probe::Audio),
            magic(b"\xff").bits(1, 0xe0, 0xe0).weight(LAST_RESORT).opens(Probe::Audio),
            magic(b"\0").check(is_padding_before_frame).weight(LAST_RESORT).opens(Probe::Audio),
        ]);
    MPC = 103, "mpc", "mpc mpp", "audio/x-musepack", "Musepack audio", found_by(Probe::Audio),
        signatures(&[magic(b"MP+").bits(3, 0x0f, 7), magic(b"MPCK")]);
    OGA = 114, "oga", "oga ogg", "audio/ogg", "Ogg FLAC audio", within(Id::OGX, Probe::Ogg);
    OGG = 115, "ogg", "ogg oga", "audio/ogg", "Ogg Vorbis audio", aliases("audio/ogg audio/vorbis"),
        within(Id::OGX, Probe::Ogg);
    OPUS = 119, "opus", "opus ogg oga", "audio/ogg", "Ogg Opus audio", aliases("audio/opus"),
        within(Id::OGX, Probe::Ogg);
    QCP = 141, "qcp", "qcp", "audio/qcelp", "Qualcomm PureVoice audio", signatures(&[riff(b"QLCM")]);
    S3M = 149, "s3m", "s3m", "audio/x-s3m", "Scream Tracker 3 module",
        signatures(&[Signature::at(44, b"SCRM").and(29, b"\x10")]);
    SPX = 153, "spx", "spx ogg oga", "audio/ogg", "Ogg Speex audio", aliases("audio/speex"),
        within(Id::OGX, Probe::Ogg);
    VOC = 163, "voc", "voc", "audio/x-voc", "Creative Voice audio",
        signatures(&[magic(b"Creative Voice F")]);
    WAV = 167, "wav", "wav wave bwf rf64", "audio/wav", "WAVE audio",
        aliases("audio/x-wav audio/wave audio/vnd.wave"),
        signatures(&[
            riff(b"WAVE"),
            magic(b"RIFX").and(8, b"WAVE"),
            magic(b"RF64").and(8, b"WAVE"),
            magic(b"BW64").and(8, b"WAVE"),
        ]);
    WMA = 196, "wma", "wma", "audio/x-ms-wma", "Windows Media audio", within(Id::ASF, Probe::Asf);
    WV = 172, "wv", "wv", "audio/x-wavpack", "WavPack audio", aliases("audio/wavpack"), found_by(Probe::Audio),
        signatures(&[magic(b"wvpk")]);
    XM = 178, "xm", "xm", "audio/x-xm", "FastTracker 2 module", signatures(&[magic(b"Extended Module:")]);
}

fn is_padding_before_frame(head: &[u8]) -> bool {
    matches!(Class::ZERO.skip(head), [0xff, 0xe0..=0xfd, ..])
}
