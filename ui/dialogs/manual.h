#pragma once

#include <QDialog>

/// The manual's pages, compiled in, since a control room often has no network.
class Manual : public QDialog
{
    Q_OBJECT

public:
    explicit Manual(QWidget *parent);
};
