// peekwise: tells what a stream of bytes is and lets you read on, with no heap.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Results. A function that can fail returns a peekwise_result. Its outputs come last, and are
// written only on PEEKWISE_OK. Strings that it gives are static and end in a NUL.
//
// Pointers. A buffer may be NULL if its length is 0. Any other NULL is PEEKWISE_ERROR_NULL. A
// pointer that is not NULL must be valid for its type or length, and a string must end in a NUL.
//
// Memory. You own all of it, and nothing needs freeing. Rings and scratch need no alignment and no
// initial content, and must not overlap each other, the input or a state. Those given to an init
// function must stay in place, untouched, for as long as the state is used.
//
// States. A peekwise_reader or peekwise_push may be moved between calls, but do not use two copies,
// and do not initialize a reader from its own callback. A zeroed state is refused, and so is
// garbage, unless it happens to be the remains of an earlier state.
//
// Threads. There is no global state. Use each state and buffer from one thread at a time.
//
// Function signatures, numbers and the sizes of structs never change.

#ifndef PEEKWISE_H
#define PEEKWISE_H

// Made by `make -C capi header`. Change the Rust sources, not this file.

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Detection looks at this many bytes at a time, so a ring for it should be no smaller.
#define PEEKWISE_WINDOW_LEN 512

// Scratch of this size is always enough.
//
// Scratch holds history for the little inflating that tells docx from dotx, and tar.gz from gz.
// With less, or none, such a file may get its parent format, not final. 512 bytes do for tar.gz,
// and 4 KiB for most Office files.
#define PEEKWISE_SCRATCH_LEN 32768

// A good limit on how far detection goes into a stream: 64 MiB.
#define PEEKWISE_DEFAULT_BUDGET 67108864

// A good number of bytes to sample. Less than 128 counts as 128, and SIZE_MAX reads everything.
#define PEEKWISE_DEFAULT_SAMPLE_SIZE 1024

// PEEKWISE_OK or a PEEKWISE_ERROR_ number. Later versions may add errors.
typedef int32_t peekwise_result;

// A PEEKWISE_FORMAT_ number. They count from 1 without gaps, and later versions add more.
typedef uint16_t peekwise_format;

// What detection found.
typedef struct peekwise_detection {
  // The format, or PEEKWISE_FORMAT_NONE.
  peekwise_format format;
  // Nothing unseen could change the answer. If false, detection ran short of bytes, budget or
  // scratch, and a container's format is an ancestor of the right one or none.
  bool is_final;
} peekwise_detection;

// Detects from chunks that you feed it, such as the packets of an upload.
//
// It takes 3 KiB on 32 bits and 4 KiB on 64.
typedef struct peekwise_push {
  // Private.
  uint64_t opaque[256];
  // Private.
  size_t opaque_words[256];
} peekwise_push;

// Reads a source through a ring, so that bytes can be looked at before they are consumed.
//
// A call that fails consumes nothing and can be repeated, unless it says otherwise.
typedef struct peekwise_reader {
  // Private.
  uint64_t opaque[32];
} peekwise_reader;

// Where a reader gets its bytes. Offsets count from the first byte that `read` serves.
//
// A callback returns 0 for success and anything else for failure; keep the cause in `context`.
// It must return: no longjmp and no C++ exception.
typedef struct peekwise_source {
  // Passed to the callbacks. It may be NULL.
  void *context;
  // Puts up to `len` bytes in `buffer`, waiting for at least one, and sets `count` to how many.
  // A count of 0 is the end of the input. A call that fails must take no bytes.
  int (*read)(void *context, uint8_t *buffer, size_t len, size_t *count);
  // Makes the next read start at `offset`, which may be past the end. NULL for a stream.
  int (*seek)(void *context, uint64_t offset);
  // The size of the whole input. It is required with `seek`, and ignored without.
  uint64_t length;
} peekwise_source;

// A PEEKWISE_CLASS_ number.
typedef uint8_t peekwise_class;

// A PEEKWISE_ENCODING_ number. Later versions may add more.
typedef uint8_t peekwise_encoding;

// What sampled bytes turned out to be.
typedef struct peekwise_content {
  // Text, or else binary.
  bool is_text;
  // The encoding of text.
  peekwise_encoding encoding;
  // The text starts with a byte-order mark.
  bool has_bom;
} peekwise_content;

// PEEKWISE_LITTLE_ENDIAN or PEEKWISE_BIG_ENDIAN.
typedef uint32_t peekwise_byte_order;

// The call succeeded.
#define PEEKWISE_OK 0

// A required pointer or callback is NULL.
#define PEEKWISE_ERROR_NULL 1

// A width, byte order or length is out of range, a state is misaligned, or buffers overlap.
#define PEEKWISE_ERROR_INVALID_ARGUMENT 2

// No format has this number, id, extension or media type.
#define PEEKWISE_ERROR_UNKNOWN_FORMAT 3

// The ring is smaller than the call needs.
#define PEEKWISE_ERROR_RING_TOO_SMALL 4

// The state has not been through its init function.
#define PEEKWISE_ERROR_UNINITIALIZED 5

// A callback used the reader that was calling it.
#define PEEKWISE_ERROR_BUSY 6

// A callback reported a failure.
#define PEEKWISE_ERROR_SOURCE 7

// The read callback claimed more bytes than it had room for, or set no count.
#define PEEKWISE_ERROR_OVERCLAIM 8

// The input ended before the bytes that were asked for.
#define PEEKWISE_ERROR_END_OF_INPUT 9

// The call has to seek, and the source has no seek callback.
#define PEEKWISE_ERROR_NOT_SEEKABLE 10

// A fault in peekwise itself.
#define PEEKWISE_ERROR_INTERNAL 11

// No format: the bytes are of no known one, or a format has no parent.
#define PEEKWISE_FORMAT_NONE 0
#define PEEKWISE_FORMAT_3G2 1              // video: 3GPP2 video
#define PEEKWISE_FORMAT_3GP 2              // video: 3GPP video
#define PEEKWISE_FORMAT_3MF 3              // model: 3D Manufacturing Format
#define PEEKWISE_FORMAT_7Z 4               // archive: 7-Zip archive
#define PEEKWISE_FORMAT_AAC 5              // audio: AAC audio
#define PEEKWISE_FORMAT_AC3 6              // audio: Dolby Digital audio
#define PEEKWISE_FORMAT_ACE 7              // archive: ACE archive
#define PEEKWISE_FORMAT_AI 8               // document: Adobe Illustrator artwork
#define PEEKWISE_FORMAT_AIF 9              // audio: AIFF audio
#define PEEKWISE_FORMAT_ALIAS 10           // data: macOS alias
#define PEEKWISE_FORMAT_AMR 11             // audio: AMR audio
#define PEEKWISE_FORMAT_APE 12             // audio: Monkey's Audio
#define PEEKWISE_FORMAT_APK 13             // archive: Android package
#define PEEKWISE_FORMAT_APNG 14            // image: Animated PNG image
#define PEEKWISE_FORMAT_AR 15              // archive: Unix archive
#define PEEKWISE_FORMAT_ARJ 16             // archive: ARJ archive
#define PEEKWISE_FORMAT_ARROW 17           // data: Arrow table
#define PEEKWISE_FORMAT_ARW 18             // image: Sony raw image
#define PEEKWISE_FORMAT_ASAR 19            // archive: Electron archive
#define PEEKWISE_FORMAT_ASF 20             // video: Advanced Systems Format
#define PEEKWISE_FORMAT_AVI 21             // video: AVI video
#define PEEKWISE_FORMAT_AVIF 22            // image: AVIF image
#define PEEKWISE_FORMAT_AVRO 23            // data: Avro container
#define PEEKWISE_FORMAT_BLEND 24           // model: Blender scene
#define PEEKWISE_FORMAT_BMP 25             // image: Windows bitmap
#define PEEKWISE_FORMAT_BPG 26             // image: BPG image
#define PEEKWISE_FORMAT_BZ2 27             // archive: bzip2 stream
#define PEEKWISE_FORMAT_CAB 28             // archive: Cabinet archive
#define PEEKWISE_FORMAT_CFB 29             // document: Compound file
#define PEEKWISE_FORMAT_CHM 30             // document: Compiled HTML help
#define PEEKWISE_FORMAT_CLASS 31           // executable: Java class
#define PEEKWISE_FORMAT_CPIO 32            // archive: cpio archive
#define PEEKWISE_FORMAT_CR2 33             // image: Canon raw image 2
#define PEEKWISE_FORMAT_CR3 34             // image: Canon raw image 3
#define PEEKWISE_FORMAT_CRX 35             // archive: Chrome extension
#define PEEKWISE_FORMAT_CUR 36             // image: Windows cursor
#define PEEKWISE_FORMAT_DAT 37             // data: Windows registry hive
#define PEEKWISE_FORMAT_DCM 38             // image: DICOM image
#define PEEKWISE_FORMAT_DEB 39             // archive: Debian package
#define PEEKWISE_FORMAT_DMG 40             // disk: Apple disk image
#define PEEKWISE_FORMAT_DNG 41             // image: Digital negative
#define PEEKWISE_FORMAT_DOCM 42            // document: Word document with macros
#define PEEKWISE_FORMAT_DOCX 43            // document: Word document
#define PEEKWISE_FORMAT_DOTM 44            // document: Word template with macros
#define PEEKWISE_FORMAT_DOTX 45            // document: Word template
#define PEEKWISE_FORMAT_DRC 46             // model: Draco mesh
#define PEEKWISE_FORMAT_DSF 47             // audio: DSD stream file
#define PEEKWISE_FORMAT_DWG 48             // model: AutoCAD drawing
#define PEEKWISE_FORMAT_ELF 49             // executable: ELF executable
#define PEEKWISE_FORMAT_EOT 50             // font: Embedded OpenType font
#define PEEKWISE_FORMAT_EPS 51             // document: Encapsulated PostScript
#define PEEKWISE_FORMAT_EPUB 52            // document: EPUB book
#define PEEKWISE_FORMAT_EXE 53             // executable: DOS or Windows executable
#define PEEKWISE_FORMAT_F4A 54             // audio: Flash audio
#define PEEKWISE_FORMAT_F4B 55             // audio: Flash audiobook
#define PEEKWISE_FORMAT_F4P 56             // video: Protected Flash video
#define PEEKWISE_FORMAT_F4V 57             // video: Flash MPEG-4 video
#define PEEKWISE_FORMAT_FBX 58             // model: FBX scene
#define PEEKWISE_FORMAT_FLAC 59            // audio: FLAC audio
#define PEEKWISE_FORMAT_FLIF 60            // image: FLIF image
#define PEEKWISE_FORMAT_FLV 61             // video: Flash video
#define PEEKWISE_FORMAT_GIF 62             // image: GIF image
#define PEEKWISE_FORMAT_GLB 63             // model: Binary glTF
#define PEEKWISE_FORMAT_GZ 64              // archive: gzip stream
#define PEEKWISE_FORMAT_HEIC 65            // image: HEIF image
#define PEEKWISE_FORMAT_ICC 66             // data: ICC colour profile
#define PEEKWISE_FORMAT_ICNS 67            // image: Apple icon
#define PEEKWISE_FORMAT_ICO 68             // image: Windows icon
#define PEEKWISE_FORMAT_ICS 69             // text: iCalendar
#define PEEKWISE_FORMAT_INDD 70            // document: InDesign document
#define PEEKWISE_FORMAT_IT 71              // audio: Impulse Tracker module
#define PEEKWISE_FORMAT_J2C 72             // image: JPEG 2000 codestream
#define PEEKWISE_FORMAT_JAR 73             // archive: Java archive
#define PEEKWISE_FORMAT_JLS 74             // image: JPEG-LS image
#define PEEKWISE_FORMAT_JMP 75             // data: JMP data table
#define PEEKWISE_FORMAT_JP2 76             // image: JPEG 2000 image
#define PEEKWISE_FORMAT_JPG 77             // image: JPEG image
#define PEEKWISE_FORMAT_JPM 78             // image: JPEG 2000 compound image
#define PEEKWISE_FORMAT_JPX 79             // image: Extended JPEG 2000 image
#define PEEKWISE_FORMAT_JXL 80             // image: JPEG XL image
#define PEEKWISE_FORMAT_JXR 81             // image: JPEG XR image
#define PEEKWISE_FORMAT_KEY 82             // document: Keynote presentation
#define PEEKWISE_FORMAT_KTX 83             // image: Khronos texture
#define PEEKWISE_FORMAT_LNK 84             // data: Windows shortcut
#define PEEKWISE_FORMAT_LZ 85              // archive: lzip stream
#define PEEKWISE_FORMAT_LZ4 86             // archive: LZ4 stream
#define PEEKWISE_FORMAT_LZH 87             // archive: LHA archive
#define PEEKWISE_FORMAT_M4A 88             // audio: MPEG-4 audio
#define PEEKWISE_FORMAT_M4B 89             // audio: MPEG-4 audiobook
#define PEEKWISE_FORMAT_M4P 90             // audio: Protected MPEG-4 audio
#define PEEKWISE_FORMAT_M4V 91             // video: iTunes video
#define PEEKWISE_FORMAT_MACHO 92           // executable: Mach-O executable
#define PEEKWISE_FORMAT_MID 93             // audio: MIDI sequence
#define PEEKWISE_FORMAT_MIE 94             // data: Meta Information Encapsulation
#define PEEKWISE_FORMAT_MJ2 95             // video: Motion JPEG 2000
#define PEEKWISE_FORMAT_MKV 96             // video: Matroska video
#define PEEKWISE_FORMAT_MOBI 97            // document: Mobipocket book
#define PEEKWISE_FORMAT_MOV 98             // video: QuickTime video
#define PEEKWISE_FORMAT_MP1 99             // audio: MPEG audio layer I
#define PEEKWISE_FORMAT_MP2 100            // audio: MPEG audio layer II
#define PEEKWISE_FORMAT_MP3 101            // audio: MP3 audio
#define PEEKWISE_FORMAT_MP4 102            // video: MPEG-4 video
#define PEEKWISE_FORMAT_MPC 103            // audio: Musepack audio
#define PEEKWISE_FORMAT_MPG 104            // video: MPEG program or video stream
#define PEEKWISE_FORMAT_MTS 105            // video: MPEG transport stream
#define PEEKWISE_FORMAT_MXF 106            // video: Material Exchange Format
#define PEEKWISE_FORMAT_NEF 107            // image: Nikon raw image
#define PEEKWISE_FORMAT_NES 108            // executable: NES cartridge image
#define PEEKWISE_FORMAT_NUMBERS 109        // document: Numbers spreadsheet
#define PEEKWISE_FORMAT_ODG 110            // document: OpenDocument drawing
#define PEEKWISE_FORMAT_ODP 111            // document: OpenDocument presentation
#define PEEKWISE_FORMAT_ODS 112            // document: OpenDocument spreadsheet
#define PEEKWISE_FORMAT_ODT 113            // document: OpenDocument text
#define PEEKWISE_FORMAT_OGA 114            // audio: Ogg FLAC audio
#define PEEKWISE_FORMAT_OGG 115            // audio: Ogg Vorbis audio
#define PEEKWISE_FORMAT_OGM 116            // video: Ogg Media video
#define PEEKWISE_FORMAT_OGV 117            // video: Ogg video
#define PEEKWISE_FORMAT_OGX 118            // video: Ogg container
#define PEEKWISE_FORMAT_OPUS 119           // audio: Ogg Opus audio
#define PEEKWISE_FORMAT_ORF 120            // image: Olympus raw image
#define PEEKWISE_FORMAT_OTF 121            // font: OpenType font
#define PEEKWISE_FORMAT_OTG 122            // document: OpenDocument drawing template
#define PEEKWISE_FORMAT_OTP 123            // document: OpenDocument presentation template
#define PEEKWISE_FORMAT_OTS 124            // document: OpenDocument spreadsheet template
#define PEEKWISE_FORMAT_OTT 125            // document: OpenDocument text template
#define PEEKWISE_FORMAT_PAGES 126          // document: Pages document
#define PEEKWISE_FORMAT_PARQUET 127        // data: Parquet table
#define PEEKWISE_FORMAT_PCAP 128           // data: pcap capture
#define PEEKWISE_FORMAT_PDF 129            // document: PDF document
#define PEEKWISE_FORMAT_PGP 130            // data: OpenPGP data
#define PEEKWISE_FORMAT_PNG 131            // image: PNG image
#define PEEKWISE_FORMAT_POTM 132           // document: PowerPoint template with macros
#define PEEKWISE_FORMAT_POTX 133           // document: PowerPoint template
#define PEEKWISE_FORMAT_PPSM 134           // document: PowerPoint show with macros
#define PEEKWISE_FORMAT_PPSX 135           // document: PowerPoint show
#define PEEKWISE_FORMAT_PPTM 136           // document: PowerPoint presentation with macros
#define PEEKWISE_FORMAT_PPTX 137           // document: PowerPoint presentation
#define PEEKWISE_FORMAT_PS 138             // document: PostScript document
#define PEEKWISE_FORMAT_PSD 139            // image: Photoshop image
#define PEEKWISE_FORMAT_PST 140            // data: Outlook mailbox
#define PEEKWISE_FORMAT_QCP 141            // audio: Qualcomm PureVoice audio
#define PEEKWISE_FORMAT_RAF 142            // image: Fujifilm raw image
#define PEEKWISE_FORMAT_RAR 143            // archive: RAR archive
#define PEEKWISE_FORMAT_REG 144            // text: Windows registry script
#define PEEKWISE_FORMAT_RM 145             // video: RealMedia
#define PEEKWISE_FORMAT_RPM 146            // archive: RPM package
#define PEEKWISE_FORMAT_RTF 147            // document: Rich Text Format
#define PEEKWISE_FORMAT_RW2 148            // image: Panasonic raw image
#define PEEKWISE_FORMAT_S3M 149            // audio: Scream Tracker 3 module
#define PEEKWISE_FORMAT_SAV 150            // data: SPSS data
#define PEEKWISE_FORMAT_SHP 151            // data: Shapefile
#define PEEKWISE_FORMAT_SKP 152            // model: SketchUp model
#define PEEKWISE_FORMAT_SPX 153            // audio: Ogg Speex audio
#define PEEKWISE_FORMAT_SQLITE 154         // data: SQLite database
#define PEEKWISE_FORMAT_STL 155            // model: ASCII STL mesh
#define PEEKWISE_FORMAT_SWF 156            // video: Flash movie
#define PEEKWISE_FORMAT_TAR 157            // archive: tar archive
#define PEEKWISE_FORMAT_TAR_GZ 158         // archive: gzip-compressed tar archive
#define PEEKWISE_FORMAT_TIF 159            // image: TIFF image
#define PEEKWISE_FORMAT_TTC 160            // font: Font collection
#define PEEKWISE_FORMAT_TTF 161            // font: TrueType font
#define PEEKWISE_FORMAT_VCF 162            // text: vCard
#define PEEKWISE_FORMAT_VOC 163            // audio: Creative Voice audio
#define PEEKWISE_FORMAT_VSDX 164           // document: Visio drawing
#define PEEKWISE_FORMAT_VTT 165            // text: WebVTT subtitles
#define PEEKWISE_FORMAT_WASM 166           // executable: WebAssembly module
#define PEEKWISE_FORMAT_WAV 167            // audio: WAVE audio
#define PEEKWISE_FORMAT_WEBM 168           // video: WebM video
#define PEEKWISE_FORMAT_WEBP 169           // image: WebP image
#define PEEKWISE_FORMAT_WOFF 170           // font: Web font
#define PEEKWISE_FORMAT_WOFF2 171          // font: Web font 2
#define PEEKWISE_FORMAT_WV 172             // audio: WavPack audio
#define PEEKWISE_FORMAT_XCF 173            // image: GIMP image
#define PEEKWISE_FORMAT_XLSM 174           // document: Excel workbook with macros
#define PEEKWISE_FORMAT_XLSX 175           // document: Excel workbook
#define PEEKWISE_FORMAT_XLTM 176           // document: Excel template with macros
#define PEEKWISE_FORMAT_XLTX 177           // document: Excel template
#define PEEKWISE_FORMAT_XM 178             // audio: FastTracker 2 module
#define PEEKWISE_FORMAT_XML 179            // text: XML document
#define PEEKWISE_FORMAT_XPI 180            // archive: Mozilla add-on
#define PEEKWISE_FORMAT_XZ 181             // archive: xz stream
#define PEEKWISE_FORMAT_Z 182              // archive: Unix compress stream
#define PEEKWISE_FORMAT_ZIP 183            // archive: ZIP archive
#define PEEKWISE_FORMAT_ZST 184            // archive: Zstandard stream
#define PEEKWISE_FORMAT_DOC 185            // document: Word 97 document
#define PEEKWISE_FORMAT_XLS 186            // document: Excel 97 workbook
#define PEEKWISE_FORMAT_PPT 187            // document: PowerPoint 97 presentation
#define PEEKWISE_FORMAT_MSI 188            // executable: Windows Installer package
#define PEEKWISE_FORMAT_MSG 189            // document: Outlook message
#define PEEKWISE_FORMAT_VSD 190            // document: Visio 2003 drawing
#define PEEKWISE_FORMAT_PUB 191            // document: Publisher document
#define PEEKWISE_FORMAT_XLSB 192           // document: Excel binary workbook
#define PEEKWISE_FORMAT_XPS 193            // document: XPS document
#define PEEKWISE_FORMAT_KMZ 194            // data: Zipped KML map
#define PEEKWISE_FORMAT_IPA 195            // archive: iOS app
#define PEEKWISE_FORMAT_WMA 196            // audio: Windows Media audio
#define PEEKWISE_FORMAT_WMV 197            // video: Windows Media video
#define PEEKWISE_FORMAT_SVG 198            // image: SVG image
#define PEEKWISE_FORMAT_HTML 199           // text: HTML document
#define PEEKWISE_FORMAT_JSON 200           // text: JSON text
#define PEEKWISE_FORMAT_PEM 201            // text: PEM key or certificate
#define PEEKWISE_FORMAT_SCRIPT 202         // text: Script
#define PEEKWISE_FORMAT_QOI 203            // image: QOI image
#define PEEKWISE_FORMAT_DDS 204            // image: DirectDraw surface
#define PEEKWISE_FORMAT_EXR 205            // image: OpenEXR image
#define PEEKWISE_FORMAT_PNM 206            // image: Netpbm image
#define PEEKWISE_FORMAT_EMF 207            // image: Enhanced metafile
#define PEEKWISE_FORMAT_WMF 208            // image: Windows metafile
#define PEEKWISE_FORMAT_DJVU 209           // document: DjVu document
#define PEEKWISE_FORMAT_KTX2 210           // image: Khronos texture 2
#define PEEKWISE_FORMAT_AU 211             // audio: Sun audio
#define PEEKWISE_FORMAT_CAF 212            // audio: Core Audio file
#define PEEKWISE_FORMAT_PCAPNG 213         // data: pcapng capture
#define PEEKWISE_FORMAT_DEX 214            // executable: Dalvik executable
#define PEEKWISE_FORMAT_XAR 215            // archive: XAR archive
#define PEEKWISE_FORMAT_HDF5 216           // data: HDF5 data
#define PEEKWISE_FORMAT_NPY 217            // data: NumPy array
#define PEEKWISE_FORMAT_GGUF 218           // data: GGUF model
#define PEEKWISE_FORMAT_FITS 219           // image: FITS image
#define PEEKWISE_FORMAT_BPLIST 220         // data: Binary property list
#define PEEKWISE_FORMAT_WARC 221           // archive: Web archive
#define PEEKWISE_FORMAT_MDB 222            // data: Access database
#define PEEKWISE_FORMAT_UIMAGE 223         // firmware: U-Boot legacy image
#define PEEKWISE_FORMAT_ITB 224            // firmware: U-Boot FIT image
#define PEEKWISE_FORMAT_DTB 225            // firmware: Flattened device tree
#define PEEKWISE_FORMAT_ZIMAGE 226         // firmware: Linux ARM kernel
#define PEEKWISE_FORMAT_BZIMAGE 227        // firmware: Linux x86 kernel
#define PEEKWISE_FORMAT_ARM64_IMAGE 228    // firmware: Linux arm64 kernel
#define PEEKWISE_FORMAT_RISCV_IMAGE 229    // firmware: Linux RISC-V kernel
#define PEEKWISE_FORMAT_ZBOOT 230          // firmware: Linux EFI zboot kernel
#define PEEKWISE_FORMAT_EFI 231            // firmware: EFI executable
#define PEEKWISE_FORMAT_ANDROID_BOOT 232   // firmware: Android boot image
#define PEEKWISE_FORMAT_ANDROID_SPARSE 233 // disk: Android sparse image
#define PEEKWISE_FORMAT_VBMETA 234         // firmware: Android Verified Boot metadata
#define PEEKWISE_FORMAT_FIP 235            // firmware: Trusted Firmware-A package
#define PEEKWISE_FORMAT_MCUBOOT 236        // firmware: MCUboot image
#define PEEKWISE_FORMAT_ESP_IMAGE 237      // firmware: Espressif firmware image
#define PEEKWISE_FORMAT_UF2 238            // firmware: UF2 flash image
#define PEEKWISE_FORMAT_DFUSE 239          // firmware: ST DfuSe image
#define PEEKWISE_FORMAT_IHEX 240           // firmware: Intel HEX
#define PEEKWISE_FORMAT_SREC 241           // firmware: Motorola S-record
#define PEEKWISE_FORMAT_SQUASHFS 242       // disk: SquashFS file system
#define PEEKWISE_FORMAT_CRAMFS 243         // disk: cramfs file system
#define PEEKWISE_FORMAT_ROMFS 244          // disk: romfs file system
#define PEEKWISE_FORMAT_EROFS 245          // disk: EROFS file system
#define PEEKWISE_FORMAT_JFFS2 246          // disk: JFFS2 file system
#define PEEKWISE_FORMAT_UBI 247            // disk: UBI volume image
#define PEEKWISE_FORMAT_UBIFS 248          // disk: UBIFS file system
#define PEEKWISE_FORMAT_LITTLEFS 249       // disk: littlefs file system
#define PEEKWISE_FORMAT_EXTFS 250          // disk: ext2, ext3 or ext4 file system
#define PEEKWISE_FORMAT_F2FS 251           // disk: F2FS file system
#define PEEKWISE_FORMAT_BTRFS 252          // disk: Btrfs file system
#define PEEKWISE_FORMAT_FAT 253            // disk: FAT file system
#define PEEKWISE_FORMAT_EXFAT 254          // disk: exFAT file system
#define PEEKWISE_FORMAT_NTFS 255           // disk: NTFS file system
#define PEEKWISE_FORMAT_ISO 256            // disk: ISO 9660 image
#define PEEKWISE_FORMAT_MBR 257            // disk: Master boot record
#define PEEKWISE_FORMAT_GPT 258            // disk: GUID partition table
#define PEEKWISE_FORMAT_LUKS 259           // disk: LUKS encrypted volume
#define PEEKWISE_FORMAT_QCOW2 260          // disk: QEMU disk image
#define PEEKWISE_FORMAT_VHD 261            // disk: Virtual PC disk image
#define PEEKWISE_FORMAT_VHDX 262           // disk: Hyper-V disk image
#define PEEKWISE_FORMAT_VMDK 263           // disk: VMware disk image
#define PEEKWISE_FORMAT_LZMA 264           // archive: LZMA stream
#define PEEKWISE_FORMAT_LZOP 265           // archive: lzop stream

// A file name does not tell.
#define PEEKWISE_CLASS_UNKNOWN 0

// Characters in some encoding.
#define PEEKWISE_CLASS_TEXT 1

// Anything else.
#define PEEKWISE_CLASS_BINARY 2

// Binary data has no encoding.
#define PEEKWISE_ENCODING_NONE 0

// Only 7-bit bytes were sampled, or none.
#define PEEKWISE_ENCODING_ASCII 1

// UTF-8 with a byte-order mark or another character outside ASCII.
#define PEEKWISE_ENCODING_UTF8 2

// UTF-16, low byte first.
#define PEEKWISE_ENCODING_UTF16_LE 3

// UTF-16, high byte first.
#define PEEKWISE_ENCODING_UTF16_BE 4

// UTF-32, low byte first.
#define PEEKWISE_ENCODING_UTF32_LE 5

// UTF-32, high byte first.
#define PEEKWISE_ENCODING_UTF32_BE 6

// Some other 8-bit or multi-byte encoding, such as Windows-1252 or Shift-JIS.
#define PEEKWISE_ENCODING_LEGACY 7

// The low byte comes first.
#define PEEKWISE_LITTLE_ENDIAN 1

// The high byte comes first.
#define PEEKWISE_BIG_ENDIAN 2

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Says in English what a result means. Never NULL, whatever the number.
const char *peekwise_result_message(peekwise_result result);

// Names a whole input. An unknown one is a success, with PEEKWISE_FORMAT_NONE.
peekwise_result peekwise_detect(const void *data,
                                size_t data_len,
                                void *scratch,
                                size_t scratch_len,
                                struct peekwise_detection *detection);

// Names an input of which `data` is only the start.
peekwise_result peekwise_detect_prefix(const void *data,
                                       size_t data_len,
                                       void *scratch,
                                       size_t scratch_len,
                                       struct peekwise_detection *detection);

// Gives the stable short name, such as "jpg" or "tar.gz".
//
// Like every function that takes a format, it fails with PEEKWISE_ERROR_UNKNOWN_FORMAT for
// PEEKWISE_FORMAT_NONE and past the last format. To list formats, count from 1 until it does.
peekwise_result peekwise_format_id(peekwise_format format, const char **id);

// Gives a name for people, such as "JPEG image".
peekwise_result peekwise_format_name(peekwise_format format, const char **name);

// Gives the usual extension, without a dot.
peekwise_result peekwise_format_extension(peekwise_format format, const char **extension);

// Gives the media type: IANA's where there is one, else the most widely used.
peekwise_result peekwise_format_media_type(peekwise_format format, const char **media_type);

// Gives the stable name of the family, such as "image" or "firmware".
peekwise_result peekwise_format_family(peekwise_format format, const char **family);

// Gives the format that this one is a case of (zip for docx), or PEEKWISE_FORMAT_NONE.
peekwise_result peekwise_format_parent(peekwise_format format, peekwise_format *parent);

// Tells whether a file name or path ends in an extension of the format or of an ancestor, in any
// letter case.
peekwise_result peekwise_format_fits_name(peekwise_format format, const char *name, bool *fits);

// Finds the format with this id. Like the next two, it ignores letter case, and fails with
// PEEKWISE_ERROR_UNKNOWN_FORMAT if there is none.
peekwise_result peekwise_format_from_id(const char *id, peekwise_format *format);

// Finds the usual format for an extension, with or without its dot.
peekwise_result peekwise_format_from_extension(const char *extension, peekwise_format *format);

// Finds the usual format for a media type or a common alias. Parameters are ignored.
peekwise_result peekwise_format_from_media_type(const char *media_type, peekwise_format *format);

// Sets up `push`, which keeps `ring` and `scratch` and goes at most `budget` bytes into an input.
//
// The ring needs PEEKWISE_WINDOW_LEN bytes at least. With the same sizes, the answers are those of
// peekwise_reader_detect_stream.
peekwise_result peekwise_push_init(struct peekwise_push *push,
                                   void *ring,
                                   size_t ring_len,
                                   void *scratch,
                                   size_t scratch_len,
                                   uint64_t budget);

// Takes in the next bytes. Sets `is_done` once no more input can change the answer, because it is
// final or the budget is spent; further chunks are then ignored.
peekwise_result peekwise_push_feed(struct peekwise_push *push,
                                   const void *data,
                                   size_t data_len,
                                   bool *is_done);

// Gives the best answer for the bytes so far. It takes stack for a copy of the state.
peekwise_result peekwise_push_best(struct peekwise_push *push,
                                   struct peekwise_detection *detection);

// Says that the input has ended or that feeding is done, and gives the answer.
peekwise_result peekwise_push_finish(struct peekwise_push *push,
                                     struct peekwise_detection *detection);

// Forgets the input, to start on another.
peekwise_result peekwise_push_reset(struct peekwise_push *push);

// Sets up `reader`, which copies `source` and keeps `ring`. Nothing is read yet.
//
// The size of the ring, at least 1, is the most that can be peeked at once.
peekwise_result peekwise_reader_init(struct peekwise_reader *reader,
                                     const struct peekwise_source *source,
                                     void *ring,
                                     size_t ring_len);

// Gives the offset in the input of the next byte.
peekwise_result peekwise_reader_position(struct peekwise_reader *reader, uint64_t *position);

// Points `bytes` at the next `len` bytes without consuming them. `count` is less than `len` only
// if the input ends. The bytes lie in the ring, and last until the next call with this reader.
peekwise_result peekwise_reader_peek(struct peekwise_reader *reader,
                                     size_t len,
                                     const uint8_t **bytes,
                                     size_t *count);

// Moves up to `len` bytes into `buffer`, with one read of the source at most. Unless `len` is 0, a
// `count` of 0 is the end of the input. The rest of the buffer may be overwritten.
peekwise_result peekwise_reader_read(struct peekwise_reader *reader,
                                     void *buffer,
                                     size_t len,
                                     size_t *count);

// Fills `buffer`, or fails with PEEKWISE_ERROR_END_OF_INPUT.
//
// A failure may overwrite the buffer. If `len` is larger than the ring, the bytes that came are at
// its front, and the position has moved past them.
peekwise_result peekwise_reader_read_exact(struct peekwise_reader *reader,
                                           void *buffer,
                                           size_t len);

// Moves past `len` bytes, by seeking where it can. `count` is less only if the input ends.
//
// If `len` is larger than the ring, a failure may have moved the position.
peekwise_result peekwise_reader_skip(struct peekwise_reader *reader, uint64_t len, uint64_t *count);

// Moves to `position`. One that is still in the ring needs no seek callback.
//
// If the callback fails, the reader stands at `position` all the same, and seeks again before its
// next read.
peekwise_result peekwise_reader_seek(struct peekwise_reader *reader, uint64_t position);

// Names the rest of the input from what fits in the ring, and consumes nothing: learn the type,
// then read every byte.
peekwise_result peekwise_reader_detect_peek(struct peekwise_reader *reader,
                                            void *scratch,
                                            size_t scratch_len,
                                            struct peekwise_detection *detection);

// Names the rest of the input, going forward by `budget` bytes at most.
//
// It consumes what the ring has no room for, also when it fails. A trailer needs a ring of 2 KiB,
// and a compound file (doc, xls, msi) one that covers its directory.
peekwise_result peekwise_reader_detect_stream(struct peekwise_reader *reader,
                                              void *scratch,
                                              size_t scratch_len,
                                              uint64_t budget,
                                              struct peekwise_detection *detection);

// Names the rest of the input as peekwise_detect would, by seeking, and restores the position.
//
// It needs a seek callback, and a ring of PEEKWISE_WINDOW_LEN bytes at least.
peekwise_result peekwise_reader_detect_seek(struct peekwise_reader *reader,
                                            void *scratch,
                                            size_t scratch_len,
                                            struct peekwise_detection *detection);

// Tells text from binary by a file name or path alone. An ambiguous extension decides nothing.
peekwise_result peekwise_classify_name(const char *name, peekwise_class *name_class);

// Judges a whole input by `sample_size` bytes from its start, middle and end.
peekwise_result peekwise_sample_text(const void *data,
                                     size_t data_len,
                                     size_t sample_size,
                                     struct peekwise_content *content);

// Judges an input by its start, which may stop in the middle of a character.
peekwise_result peekwise_sample_text_prefix(const void *data,
                                            size_t data_len,
                                            size_t sample_size,
                                            struct peekwise_content *content);

// Judges the rest of the input, and leaves the position as it was. Without a seek callback it sees
// only what fits in the ring.
peekwise_result peekwise_reader_sample_text(struct peekwise_reader *reader,
                                            size_t sample_size,
                                            struct peekwise_content *content);

// Reads an unsigned integer of `width` bytes, 1 to 8, or fails with PEEKWISE_ERROR_END_OF_INPUT.
peekwise_result peekwise_reader_read_uint(struct peekwise_reader *reader,
                                          size_t width,
                                          peekwise_byte_order order,
                                          uint64_t *value);

// Like peekwise_reader_read_uint, for a signed integer in two's complement.
peekwise_result peekwise_reader_read_int(struct peekwise_reader *reader,
                                         size_t width,
                                         peekwise_byte_order order,
                                         int64_t *value);

// Like peekwise_reader_read_uint, but consumes nothing.
peekwise_result peekwise_reader_peek_uint(struct peekwise_reader *reader,
                                          size_t width,
                                          peekwise_byte_order order,
                                          uint64_t *value);

// Like peekwise_reader_read_int, but consumes nothing.
peekwise_result peekwise_reader_peek_int(struct peekwise_reader *reader,
                                         size_t width,
                                         peekwise_byte_order order,
                                         int64_t *value);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* PEEKWISE_H */
