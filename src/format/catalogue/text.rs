//! Markup and other structured text.

formats! { Text:
    HTML = 199, "html", "html htm xhtml", "text/html", "HTML document", aliases("application/xhtml+xml"), structured_text();
    ICS = 69, "ics", "ics ical ifb vcs", "text/calendar", "iCalendar", structured_text();
    JSON = 200, "json", "json geojson gltf ipynb har map webmanifest", "application/json", "JSON text",
        aliases("text/json"), structured_text();
    PEM = 201, "pem", "pem crt cer key csr crl pub", "application/x-pem-file", "PEM key or certificate",
        aliases("application/pem-certificate-chain"), structured_text();
    REG = 144, "reg", "reg", "text/x-ms-regedit", "Windows registry script", aliases("application/x-ms-regedit"),
        structured_text();
    SCRIPT = 202, "script", "sh bash zsh py pl rb js mjs php lua tcl awk cgi", "text/x-script", "Script",
        aliases("text/x-shellscript application/x-sh"), structured_text();
    VCF = 162, "vcf", "vcf vcard", "text/vcard", "vCard", aliases("text/x-vcard"), structured_text();
    VTT = 165, "vtt", "vtt", "text/vtt", "WebVTT subtitles", structured_text();
    XML = 179, "xml", "xml xsd xsl xslt rss atom rdf kml gpx plist xmp", "application/xml", "XML document",
        aliases("text/xml"), structured_text();
}
