package org.newvr.io;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its first bytes, or else by its name. */
final class Signatures {
  static final String NPY = "\u0093NUMPY";

  /** The number 8067171840 in eight little-endian bytes. */
  static final String DIPHA = "\0F\u00D7\u00E0\1\0\0\0";

  private static final String UNPACK = "Unpack it first; only gzip is read directly.";
  private static final String EXPORT = "Export the table as CSV, or as .npy with numpy.save.";
  private static final String DOWNLOAD = "Download the data file itself.";

  /** The first bytes of files that are given by mistake, what each is, and the remedy. */
  private static final String[][] FOREIGN = {
    {"MATLAB 5.0", "a MATLAB .mat file", "Save the matrix with writematrix."},
    {"MATLAB 7.3", "a MATLAB .mat file", "Save the matrix with writematrix."},
    {"\u00D0\u00CF\u0011\u00E0", "an Excel workbook", "Save the sheet as CSV."},
    {"\u0089HDF", "an HDF5 file", EXPORT},
    {"PAR1\u0015", "a Parquet file", EXPORT},
    {"ARROW1\0", "an Arrow or Feather file", EXPORT},
    {"SQLite format", "an SQLite database", EXPORT},
    {"\u0080\4\u0095", "a Python pickle", EXPORT},
    {"\u0080\5\u0095", "a Python pickle", EXPORT},
    {"X\n\0\0", "an R .rds file", "Save the table with write.csv."},
    {"RDX2\n", "an R workspace", "Save the table with write.csv."},
    {"RDX3\n", "an R workspace", "Save the table with write.csv."},
    {"BZh91AY", "a bzip2 archive", UNPACK},
    {"\u00FD7zXZ", "an xz archive", UNPACK},
    {"(\u00B5/\u00FD", "a Zstandard archive", UNPACK},
    {"7z\u00BC\u00AF", "a 7-Zip archive", UNPACK},
    {"\u001F\u008B\b", "a file gzipped twice", "Unpack it once."},
    {"%PDF-", "a PDF document", EXPORT},
    {"\u0089PNG", "a picture", "Give a table of numbers."},
    {"{\\rtf", "a rich text document", "Save it as plain text."},
    {"<?xml", "an XML document", EXPORT},
    {"<!DOCTYPE", "a web page", DOWNLOAD},
    {"<!doctype", "a web page", DOWNLOAD},
    {"<html", "a web page", DOWNLOAD},
    {"version https://git-lfs", "a Git LFS pointer", "Fetch the data with git lfs pull."},
  };

  private Signatures() {}

  /** Tests the flags too, whose unused bits tell gzip from a float that begins the same way. */
  static boolean isGzip(String head) {
    return head.startsWith("\u001F\u008B\b") && head.length() > 3 && head.charAt(3) < 0x20;
  }

  /** Returns the binary format that the first bytes declare, if any. */
  static @Nullable Format ofBinary(String head) {
    if (head.startsWith(NPY)) {
      return Format.NPY;
    } else if (head.startsWith(DIPHA)) {
      return Format.DIPHA;
    }
    boolean isPly = head.startsWith("ply\n") || head.startsWith("ply\r");
    return isPly && head.contains("format ") ? Format.PLY : null;
  }

  /** Returns the text format that the first line declares, if any. */
  static @Nullable Format ofText(String head) {
    int at = head.startsWith(Encodings.UTF_8_MARK) ? Encodings.UTF_8_MARK.length() : 0;
    boolean inComment = false;
    for (; at < head.length(); at++) {
      char c = head.charAt(at);
      inComment = c == '#' || (inComment && c != '\n' && c != '\r');
      if (!inComment && c > ' ') {
        break;
      }
    }
    if (head.regionMatches(true, at, "%%MatrixMarket", 0, 14)
        || head.regionMatches(true, at, "%MatrixMarket", 0, 13)) {
      return Format.MTX;
    } else if (ofBinary(head.substring(at)) == Format.PLY) {
      return Format.PLY;
    }
    return head.contains("OFF") && OffReader.startsWithKeyword(head.substring(at))
        ? Format.OFF
        : null;
  }

  /** Returns the format that an extension suggests, among those with nothing else to go by. */
  static @Nullable Format ofName(String name) {
    String plain = name.toLowerCase(Locale.ROOT);
    plain = plain.endsWith(".gz") ? plain.substring(0, plain.length() - 3) : plain;
    return switch (plain.substring(plain.lastIndexOf('.') + 1)) {
      case "xyz", "extxyz" -> Format.XYZ;
      case "off" -> Format.OFF;
      case "mtx" -> Format.MTX;
      case "lower_distance_matrix" -> Format.LOWER_DISTANCE;
      case "upper_distance_matrix" -> Format.UPPER_DISTANCE;
      default -> null;
    };
  }

  /** Refuses a file of a well-known kind that is not read. */
  static void refuseForeign(Source source) {
    String head = source.head();
    if (head.startsWith("PK\3\4")) {
      throw source.refusal("this is " + zipContents(head));
    } else if (head.startsWith("ustar", 257) && head.indexOf(0) >= 0) {
      throw source.refusal("this is a tar archive. " + UNPACK);
    }
    for (String[] kind : FOREIGN) {
      if (head.startsWith(kind[0])) {
        throw source.refusal("this is " + kind[1] + ". " + kind[2]);
      }
    }
  }

  private static String zipContents(String head) {
    if (head.contains(".npy")) {
      return "a NumPy .npz archive. Save one array with numpy.save, or a sparse matrix with"
          + " scipy.io.mmwrite.";
    }
    boolean isOffice =
        head.contains("[Content_Types]")
            || head.contains("docProps/")
            || head.contains("xl/")
            || head.contains("opendocument");
    return isOffice
        ? "an Excel or OpenDocument workbook. Save the sheet as CSV."
        : "a zip archive. " + UNPACK;
  }
}
