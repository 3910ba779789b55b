#pragma once

#include "history/historyerror.h"
#include "history/schema.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

#include <functional>
#include <map>

/// One thread's connection to a history file. Everything here throws HistoryError.
class Database
{
public:
    enum class Access { Read, Write };
    using Row = std::function<void(const QSqlQuery &)>;

    /// Creates the file if it is for writing, and brings an older schema up to date.
    Database(QString path, Access access, const QList<QStringList> &steps = schemaSteps());
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Returns the number of rows changed. A null string is bound as an empty one.
    int run(const QString &sql, const QVariantList &values = {});
    /// `row` may run other statements, but not this same one.
    void select(const QString &sql, const QVariantList &values, const Row &row);
    /// The first column of the first row, or null.
    QVariant value(const QString &sql, const QVariantList &values = {});
    /// All of it happens or none, and all its reads see the same moment.
    void transaction(const std::function<void()> &work);

private:
    void connect(Access access);
    void disconnect();
    int checkedVersion(qsizetype newest);
    void migrate(const QList<QStringList> &steps);
    QSqlQuery &execute(const QString &sql, const QVariantList &values);
    [[noreturn]] void fail(const QSqlError &error) const;

    QString m_path;
    QString m_name;
    Access m_access = Access::Read;
    std::map<QString, QSqlQuery> m_statements;
};

template<typename Type>
QVariant nullable(const std::optional<Type> &value)
{
    return value ? QVariant(*value) : QVariant();
}
