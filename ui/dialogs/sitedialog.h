#pragma once

#include "station/siteeditor.h"
#include "ui/dialogs/formdialog.h"

/// The site's name, and how long its history is kept.
class SiteDialog : public FormDialog
{
    Q_OBJECT

public:
    SiteDialog(SiteEditor &editor, QWidget *parent);
};
