//! Video and its containers.

use super::{magic, riff};
use crate::format::{Id, Probe, Signature};

formats! { Video:
    THREE_G2 = 1, "3g2", "3g2 3gp2", "video/3gpp2", "3GPP2 video", found_by(Probe::Bmff);
    THREE_GP = 2, "3gp", "3gp 3gpp 3ga", "video/3gpp", "3GPP video", aliases("audio/3gpp"), found_by(Probe::Bmff);
    ASF = 20, "asf", "asf", "application/vnd.ms-asf", "Advanced Systems Format", aliases("video/x-ms-asf"),
        signatures(&[magic(b"\x30\x26\xb2\x75\x8e\x66\xcf\x11\xa6\xd9").opens(Probe::Asf)]);
    AVI = 21, "avi", "avi", "video/x-msvideo", "AVI video", aliases("video/vnd.avi video/avi"),
        signatures(&[riff(b"AVI")]);
    F4P = 56, "f4p", "f4p", "video/mp4", "Protected Flash video", found_by(Probe::Bmff);
    F4V = 57, "f4v", "f4v", "video/mp4", "Flash MPEG-4 video", found_by(Probe::Bmff);
    FLV = 61, "flv", "flv", "video/x-flv", "Flash video", signatures(&[magic(b"FLV\x01")]);
    M4V = 91, "m4v", "m4v mp4", "video/x-m4v", "iTunes video", found_by(Probe::Bmff);
    MJ2 = 95, "mj2", "mj2 mjp2", "video/mj2", "Motion JPEG 2000",
        signatures(&[super::image::JPEG_2000.and(20, b"mj")]);
    MKV = 96, "mkv", "mkv mka mks mk3d", "video/matroska", "Matroska video",
        aliases("video/x-matroska audio/matroska"), found_by(Probe::Ebml),
        signatures(&[magic(b"\x1a\x45\xdf\xa3").opens(Probe::Ebml)]);
    MOV = 98, "mov", "mov qt", "video/quicktime", "QuickTime video", found_by(Probe::Bmff),
        // Files from before brands begin with any top-level atom.
        signatures(&[
            Signature::at(4, b"moov"),
            Signature::at(4, b"mdat"),
            magic(b"\0").and(4, b"free"),
            magic(b"\0").and(4, b"skip"),
            magic(b"\0").and(4, b"wide"),
            magic(b"\0").and(4, b"pnot"),
        ]);
    MP4 = 102, "mp4", "mp4 m4v m4a m4s mpg4", "video/mp4", "MPEG-4 video", aliases("video/mp4 application/mp4"),
        found_by(Probe::Bmff),
        signatures(&[
            magic(b"\0\0").and(4, b"ftyp").opens(Probe::Bmff),
            magic(b"\0\0").and(4, b"styp").opens(Probe::Bmff),
        ]);
    MPG = 104, "mpg", "mpg mpeg vob m1v m2v", "video/mpeg", "MPEG program or video stream",
        aliases("video/mp1s video/mp2p"), signatures(&[magic(b"\0\0\x01\xba"), magic(b"\0\0\x01\xb3")]);
    MTS = 105, "mts", "mts m2ts ts m2t", "video/mp2t", "MPEG transport stream",
        // Three packets in a row start with the sync byte, and carry a payload or an adaptation field.
        signatures(&[
            magic(b"G").range(3, 0x10..=0xff).and(188, b"G").range(191, 0x10..=0xff).and(376, b"G"),
            Signature::at(4, b"G").range(7, 0x10..=0xff).and(196, b"G").range(199, 0x10..=0xff).and(388, b"G"),
        ]);
    MXF = 106, "mxf", "mxf", "application/mxf", "Material Exchange Format",
        signatures(&[magic(b"\x06\x0e\x2b\x34\x02\x05\x01\x01\x0d\x01\x02\x01\x01\x02")]);
    OGM = 116, "ogm", "ogm", "video/ogg", "Ogg Media video", within(Id::OGX, Probe::Ogg);
    OGV = 117, "ogv", "ogv ogg", "video/ogg", "Ogg video", aliases("video/ogg"), within(Id::OGX, Probe::Ogg);
    OGX = 118, "ogx", "ogx", "application/ogg", "Ogg container", signatures(&[magic(b"OggS\0").opens(Probe::Ogg)]);
    RM = 145, "rm", "rm rmvb ra", "application/vnd.rn-realmedia", "RealMedia",
        signatures(&[magic(b".RMF\0"), magic(b".ra\xfd")]);
    SWF = 156, "swf", "swf", "application/vnd.adobe.flash.movie", "Flash movie",
        aliases("application/x-shockwave-flash"),
        signatures(&[
            magic(b"FWS").range(3, 1..=63),
            magic(b"CWS").range(3, 1..=63).bits(8, 0x0f, 8),
            magic(b"ZWS").range(3, 13..=63),
        ]);
    WEBM = 168, "webm", "webm weba mkv", "video/webm", "WebM video", aliases("audio/webm"), found_by(Probe::Ebml);
    WMV = 197, "wmv", "wmv", "video/x-ms-wmv", "Windows Media video", within(Id::ASF, Probe::Asf);
}
