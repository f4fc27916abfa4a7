/** Sheets as PDF, by PDFBox, with the Liberation Sans that it carries. */
@NullMarked
package poche.model.format.pdf;

import org.jspecify.annotations.NullMarked;
