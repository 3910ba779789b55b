#pragma once

#include "desk/desk.h"
#include "ui/dialogs/formdialog.h"

/// The site's name, and how long its history is kept.
class SiteDialog : public FormDialog
{
    Q_OBJECT

public:
    SiteDialog(Desk &desk, QWidget *parent);
};
