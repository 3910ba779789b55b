#pragma once

#include "outlets/postgres/centralschema.h"
#include "support/clock.h"

#include <QJsonArray>
#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

#include <functional>

/// One thread's connection to the central PostgreSQL. Everything here throws InputError.
class CentralDatabase
{
public:
    enum class Access { Read, Write };

    /// For writing, it makes the schema or brings it up to date. A newer one is refused.
    CentralDatabase(const QString &conninfo, Access access,
                    const QList<QStringList> &steps = centralSchemaSteps());

    /// A QJsonArray among the values is bound as its text.
    void select(const QString &sql, const QVariantList &values,
                const std::function<void(const QSqlQuery &)> &row);
    /// The first column of the first row, or null.
    QVariant run(const QString &sql, const QVariantList &values = {});
    void transaction(const std::function<void()> &work);
    /// In a transaction: waits until no other station's holds the turn.
    void takeTurn();

    // Times cross as numbers, so that no time zone or date style is involved.
    static QString toTime(const QString &milliseconds)
    {
        return "to_timestamp(" + milliseconds + " / 1000.0)";
    }
    static QString boundTime() { return toTime("CAST(? AS bigint)"); }
    static QString fromTime(const QString &time)
    {
        return "round(extract(epoch FROM " + time + ") * 1000)::bigint";
    }

private:
    void open(const QString &conninfo);
    int checkedVersion(qsizetype newest);
    [[noreturn]] void fail(const QSqlError &error) const;

    QSqlDatabase m_database;
    QString m_place;
};
