package org.fleetlife.exchange.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * An Excel 97 to 2003 workbook. Its records are read as a stream, since POI's model of a workbook
 * makes an object of every empty cell that has a border.
 */
final class XlsFile implements TableFile {
  private final List<Grid> grids = new ArrayList<>();
  private final HeldSheet.Room room = new HeldSheet.Room();
  private final List<BoundSheetRecord> sheetsAhead = new ArrayList<>();
  private final Map<Integer, String> formatCodes = new HashMap<>();
  private final List<Integer> styleFormats = new ArrayList<>();
  private final Map<Integer, CellFormat> formats = new HashMap<>();
  private SSTRecord texts = new SSTRecord();
  private boolean from1904;

  /** How many parts are open: a chart lies within its sheet. */
  private int depth;

  /** Null outside a visible sheet. */
  private @Nullable HeldSheet sheet;

  /** A formula whose result is the text in the next record. */
  private @Nullable FormulaRecord awaitingText;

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
      read(container);
    } catch (EncryptedDocumentException e) {
      throw TableFile.notATable("protected by a password");
    } catch (OldExcelFormatException e) {
      throw TableFile.notATable("from Excel 95 or earlier");
    } catch (IOException | RuntimeException e) {
      throw SheetRow.refusal(e);
    }
  }

  @Override
  public List<Grid> grids() {
    return grids;
  }

  private void read(POIFSFileSystem container) throws IOException {
    String entry = HSSFWorkbook.getWorkbookDirEntryName(container.getRoot());
    try (InputStream in = container.createDocumentInputStream(entry)) {
      var records = new RecordFactoryInputStream(in, false);
      for (Record record = records.nextRecord(); record != null; record = records.nextRecord()) {
        if (record instanceof BOFRecord) {
          begin();
        } else if (record instanceof EOFRecord) {
          depth--;
        } else if (sheet == null) {
          takeShared(record);
        } else if (depth == 1) {
          take(record, sheet);
        }
      }
    }
    if (depth != 0 || !sheetsAhead.isEmpty()) {
      throw new IOException("The workbook ends before its last sheet does");
    }
  }

  private void begin() {
    if (depth++ > 0) {
      return;
    }
    sheet = null;
    if (!sheetsAhead.isEmpty()) {
      sheetsAhead.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
      BoundSheetRecord next = sheetsAhead.remove(0);
      if (!next.isHidden() && !next.isVeryHidden()) {
        sheet = new HeldSheet(next.getSheetname(), room);
        grids.add(sheet);
      }
    }
  }

  private void takeShared(Record record) {
    if (record instanceof BoundSheetRecord named) {
      sheetsAhead.add(named);
    } else if (record instanceof FormatRecord format) {
      formatCodes.put(format.getIndexCode(), format.getFormatString());
    } else if (record instanceof ExtendedFormatRecord style) {
      styleFormats.add((int) style.getFormatIndex());
    } else if (record instanceof SSTRecord table) {
      texts = table;
    } else if (record instanceof DateWindow1904Record system) {
      from1904 = system.getWindowing() == 1;
    }
  }

  private void take(Record record, HeldSheet into) {
    if (record instanceof MergeCellsRecord merged) {
      for (int i = 0; i < merged.getNumAreas(); i++) {
        into.merge(MergedCells.Range.of(merged.getAreaAt(i)));
      }
    } else if (record instanceof RowRecord row && row.getZeroHeight()) {
      into.hide(row.getRowNumber() + 1);
    } else if (record instanceof StringRecord result && awaitingText != null) {
      into.put(awaitingText.getRow() + 1, awaitingText.getColumn(), result.getString());
      awaitingText = null;
    } else if (record instanceof CellValueRecordInterface cell) {
      takeCell(cell, into);
    }
  }

  private void takeCell(CellValueRecordInterface cell, HeldSheet into) {
    int line = cell.getRow() + 1;
    int column = cell.getColumn();
    if (cell instanceof NumberRecord number) {
      into.put(line, column, number.getValue(), format(cell));
    } else if (cell instanceof LabelSSTRecord shared) {
      into.put(line, column, texts.getString(shared.getSSTIndex()).getString(), format(cell));
    } else if (cell instanceof LabelRecord label) {
      into.put(line, column, label.getValue(), format(cell));
    } else if (cell instanceof BoolErrRecord flag && flag.isBoolean()) {
      into.put(line, column, String.valueOf(flag.getBooleanValue()));
    } else if (cell instanceof BoolErrRecord flag) {
      into.put(line, column, error(flag.getErrorValue()));
    } else if (cell instanceof FormulaRecord formula) {
      switch (formula.getCachedResultTypeEnum()) {
        case NUMERIC ->
            into.put(line, column, CellFormat.asShown(formula.getValue()), format(cell));
        case BOOLEAN -> into.put(line, column, String.valueOf(formula.getCachedBooleanValue()));
        case ERROR -> into.put(line, column, error(formula.getCachedErrorValue()));
        default -> awaitingText = formula;
      }
    }
  }

  private CellFormat format(CellValueRecordInterface cell) {
    return formats.computeIfAbsent(
        styleFormats.get(Short.toUnsignedInt(cell.getXFIndex())),
        id -> CellFormat.of(id, formatCodes.get(id), from1904));
  }

  private static SheetValue error(int code) {
    return SheetValue.error(
        FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#VALUE!");
  }
}
