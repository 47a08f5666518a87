' While a workbook opens, much of Excel refuses to answer, so that work waits until Excel is idle.
Option Explicit

Private WithEvents watched As Application
Private helpAsked As Boolean

Private Sub Workbook_Open()
    Set watched = Application
End Sub

Private Sub watched_WorkbookActivate(ByVal Wb As Workbook)
    On Error Resume Next
    If Not helpAsked Then Application.OnTime Now, "'" & Me.Name & "'!XsDescribeAll"
    helpAsked = True
End Sub

Private Sub watched_WorkbookOpen(ByVal Wb As Workbook)
    On Error Resume Next
    If Wb.IsAddin Or Not Application.Visible Then Exit Sub
    XsNoteOpened Wb
    Application.OnTime Now, "'" & Me.Name & "'!XsOfferMending"
End Sub

Private Sub watched_WorkbookBeforePrint(ByVal Wb As Workbook, Cancel As Boolean)
    XsFitPrintAreas Wb
End Sub
