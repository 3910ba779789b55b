#pragma once

#include <QDialog>

/// The manual's pages, compiled in, since a control room often has no network.
class Manual : public QDialog
{
    Q_OBJECT

public:
    /// Opens "guide" or "setup", in the present language.
    Manual(const QString &guide, QWidget *parent);
};
