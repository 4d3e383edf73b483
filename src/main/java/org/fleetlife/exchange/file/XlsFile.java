package org.fleetlife.exchange.file;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** An Excel 97 to 2003 workbook, held in memory. */
final class XlsFile implements TableFile {
  private final List<Grid> grids = new ArrayList<>();

  XlsFile(Source source) {
    if (source.size() > Limits.XLS_BYTES) {
      throw new Refusal(
          "An xls file may have "
              + Limits.megabytes(Limits.XLS_BYTES)
              + " at most. Save it as xlsx or CSV.");
    }
    try (InputStream in = source.open();
        POIFSFileSystem container = new POIFSFileSystem(in)) {
      if (container.getRoot().hasEntry("EncryptedPackage")) {
        throw new EncryptedDocumentException("An xlsx workbook with a password");
      }
      HSSFWorkbook workbook = new HSSFWorkbook(container, false);
      boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
      for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
        if (workbook.getSheetVisibility(i) == SheetVisibility.VISIBLE) {
          grids.add(new SheetGrid(workbook.getSheetName(i), workbook.getSheetAt(i), from1904));
        }
      }
    } catch (EncryptedDocumentException e) {
      throw TableFile.notATable("protected by a password");
    } catch (OldExcelFormatException e) {
      throw TableFile.notATable("from Excel 95 or earlier");
    } catch (IOException | RuntimeException e) {
      throw SheetRow.damaged(e);
    }
  }

  @Override
  public List<Grid> grids() {
    return grids;
  }

  private record SheetGrid(String name, Sheet sheet, boolean from1904) implements Grid {
    @Override
    public Cursor open() {
      Iterator<Row> rows = sheet.rowIterator();
      return new Cursor() {
        @Override
        public @Nullable RawRow next() {
          try {
            return rows.hasNext() ? read(rows.next()) : null;
          } catch (RuntimeException e) {
            throw SheetRow.damaged(e);
          }
        }

        @Override
        public void close() {}
      };
    }

    private RawRow read(Row row) {
      SheetRow cells = new SheetRow();
      for (int i = 0; i < Math.min(row.getLastCellNum(), Limits.COLUMNS + 1); i++) {
        Cell cell = row.getCell(i);
        if (cell == null) {
          cells.add("");
        } else {
          add(cell, cells);
        }
      }
      return cells.at(row.getRowNum() + 1);
    }

    private void add(Cell cell, SheetRow cells) {
      boolean formula = cell.getCellType() == CellType.FORMULA;
      switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
        case NUMERIC -> {
          CellStyle style = cell.getCellStyle();
          String format = requireNonNullElse(style.getDataFormatString(), "");
          cells.add(
              SheetValue.of(
                  cell.getNumericCellValue(), formula, style.getDataFormat(), format, from1904));
        }
        case STRING -> cells.add(cell.getStringCellValue());
        case BOOLEAN -> cells.add(String.valueOf(cell.getBooleanCellValue()));
        case ERROR ->
            cells.add(SheetValue.error(FormulaError.forInt(cell.getErrorCellValue()).getString()));
        default -> cells.add("");
      }
    }
  }
}
