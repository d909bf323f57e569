package org.strandseek.io.internal.sam;

/** The bits of SAM's FLAG. */
public final class SamFlags {
  public static final int PAIRED = 0x1;
  public static final int PROPER = 0x2;
  public static final int UNMAPPED = 0x4;
  public static final int MATE_UNMAPPED = 0x8;
  public static final int REVERSE = 0x10;
  public static final int MATE_REVERSE = 0x20;
  public static final int FIRST = 0x40;
  public static final int SECOND = 0x80;
  public static final int SECONDARY = 0x100;
  public static final int QC_FAIL = 0x200;
  public static final int SUPPLEMENTARY = 0x800;

  private SamFlags() {}

  public static boolean isPrimary(int flags) {
    return (flags & (SECONDARY | SUPPLEMENTARY)) == 0;
  }

  /** Which mate a record is: 1, 2, or 0 for neither. */
  public static int mate(int flags) {
    return switch (flags & (PAIRED | FIRST | SECOND)) {
      case PAIRED | FIRST -> 1;
      case PAIRED | SECOND -> 2;
      default -> 0;
    };
  }
}
