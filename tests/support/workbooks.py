"""Writes a workbook to be read, and reads ours back with another library."""

import openpyxl


def table(folder, name):
    headers, *rows = openpyxl.load_workbook(folder / "abcd.xlsx")[name].values
    return [dict(zip(headers, row, strict=True)) for row in rows]


def summary_of(folder):
    rows = openpyxl.load_workbook(folder / "abcd.xlsx")["Summary"].values
    return [tuple(cell for cell in row if cell is not None) for row in rows]


def xlsx(folder, merged=None, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        if merged:
            sheet.merge_cells(merged)
    book.save(folder / "plan.xlsx")
    return folder / "plan.xlsx"
