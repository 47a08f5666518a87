' Fits the print areas of a template to its rows, just before it is printed.
Option Explicit

Public Sub XsFitPrintAreas(ByVal book As Object)
    Dim sheet As Object
    For Each sheet In book.Worksheets
        XsFit sheet
    Next sheet
End Sub

' Most sheets lack the name. On one that has it, a red line stays if this fails.
Private Sub XsFit(ByVal sheet As Object)
    Dim ends As Object, area As Object, needed As Long
    On Error GoTo untouched
    Set ends = sheet.Names("${name}").RefersToRange
    needed = ends.Cells(1, 1).Value
    If needed = ends.Cells(1, 2).Value Then Exit Sub
    Set area = sheet.Range(sheet.PageSetup.PrintArea)
    If area.Areas.Count > 1 Or area.Row > 1 Then Exit Sub
    sheet.PageSetup.PrintArea = area.Resize(needed).Address
    ends.Cells(1, 2).Value = needed
untouched:
End Sub
