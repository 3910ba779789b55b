#pragma once

#include "desk/desk.h"
#include "ui/dialogs/formdialog.h"

/// Where the site is published, and where its history is forwarded.
class SharingDialog : public FormDialog
{
    Q_OBJECT

public:
    SharingDialog(Desk &desk, QWidget *parent);
};
