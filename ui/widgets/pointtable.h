#pragma once

#include "genset.h"

#include <QWidget>

class QTableWidget;

/// A searchable table of points, each with its quality and age.
class PointTable : public QWidget
{
    Q_OBJECT

public:
    PointTable(Genset &genset, const QList<Group> &groups);
};

/// A read-only table of whole rows, in the style that every page shares.
QTableWidget *createTable(const QString &name, const QStringList &headings, int rows);
