#include "outlets/postgres/centraldatabase.h"

#include "outlets/postgres/conninfo.h"
#include "support/inputerror.h"
#include "support/tr.h"

#include <QJsonDocument>
#include <QScopeGuard>
#include <QSqlError>

namespace {

// Qt closes its named connections at exit, even one that a frozen server has left in use.
class UnnamedConnection : public QSqlDatabase
{
public:
    UnnamedConnection()
        : QSqlDatabase(QString("QPSQL"))
    {
    }
};

} // namespace

CentralDatabase::CentralDatabase(const QString &conninfo, Access access,
                                 const QList<QStringList> &steps)
{
    open(conninfo);
    run("SET search_path = gensetdesk; SET statement_timeout = '60s'; SET client_min_messages = "
        "error; "
        "SET idle_in_transaction_session_timeout = '20s'");
    const int version = checkedVersion(steps.size());
    if (version == 0 && access == Access::Read)
        throw InputError(
            Tr::tr("No station has sent its history to PostgreSQL at %1 yet.").arg(m_place));
    if (version == steps.size() || access == Access::Read)
        return;
    transaction([&] {
        takeTurn();
        // An administrator may have made the schema for a user who cannot.
        if (run("SELECT count(*) FROM pg_namespace WHERE nspname = 'gensetdesk'").toInt() == 0)
            run("CREATE SCHEMA gensetdesk");
        for (const QStringList &step : steps.sliced(checkedVersion(steps.size())))
            run(step.join(";\n"));
        run("UPDATE version SET version = ?", {steps.size()});
    });
}

void CentralDatabase::open(const QString &conninfo)
{
    if (!GENSETDESK_POSTGRES)
        throw InputError(Tr::tr("This Genset Desk was built without %1.").arg("PostgreSQL"));
    if (!QSqlDatabase::isDriverAvailable("QPSQL"))
        throw InputError(
            Tr::tr("Qt's PostgreSQL driver is missing. On Debian, install libqt6sql6-psql."));
    QMap<QString, QString> values{{"application_name", "gensetdesk"},
                                  {"connect_timeout", "5"},
                                  {"keepalives_idle", "10"},
                                  {"keepalives_interval", "5"},
                                  {"tcp_user_timeout", "30000"}};
    values.insert(parseConninfo(conninfo));
    m_place = placeOf(values);

    m_database = UnnamedConnection();
    // Qt would turn a semicolon among the options into a space.
    m_database.setPassword(values.take("password"));
    m_database.setUserName(values.take("user"));
    m_database.setDatabaseName(values.take("dbname"));
    QStringList options;
    for (const auto &[key, value] : values.asKeyValueRange())
        options << key + "='" + value.replace('\\', "\\\\").replace('\'', "\\'") + '\'';
    m_database.setConnectOptions(options.join(';'));
    if (!m_database.open())
        fail(m_database.lastError());
}

int CentralDatabase::checkedVersion(qsizetype newest)
{
    if (run("SELECT count(*) FROM pg_tables WHERE schemaname = 'gensetdesk' AND tablename = "
            "'version'")
            .toInt()
        == 0)
        return 0;
    const int version = run("SELECT version FROM gensetdesk.version").toInt();
    if (version > newest) {
        throw InputError(
            Tr::tr("PostgreSQL at %1 has the schema of a newer Genset Desk, and is left "
                   "as it is. Upgrade this station.")
                .arg(m_place));
    }
    return version;
}

// Not forward-only: the driver would hide an error that comes after the first row.
void CentralDatabase::select(const QString &sql, const QVariantList &values,
                             const std::function<void(const QSqlQuery &)> &row)
{
    QSqlQuery query(m_database);
    if (!values.isEmpty() && !query.prepare(sql))
        fail(query.lastError());
    for (const QVariant &value : values) {
        if (value.typeId() == QMetaType::QJsonArray)
            query.addBindValue(QString::fromUtf8(
                QJsonDocument(value.toJsonArray()).toJson(QJsonDocument::Compact)));
        else
            query.addBindValue(value.typeId() == QMetaType::QString && value.toString().isNull()
                                   ? QString("")
                                   : value);
    }
    if (!(values.isEmpty() ? query.exec(sql) : query.exec()))
        fail(query.lastError());
    while (query.next())
        row(query);
}

QVariant CentralDatabase::run(const QString &sql, const QVariantList &values)
{
    std::optional<QVariant> first;
    select(sql, values, [&](const QSqlQuery &row) { first = first.value_or(row.value(0)); });
    return first.value_or(QVariant());
}

void CentralDatabase::transaction(const std::function<void()> &work)
{
    run("BEGIN");
    auto rollBack = qScopeGuard([this] {
        if (m_database.isOpen())
            m_database.rollback();
    });
    work();
    run("COMMIT");
    rollBack.dismiss();
}

void CentralDatabase::takeTurn()
{
    run("SELECT pg_advisory_xact_lock(hashtext('gensetdesk'))");
}

// The server's own first line names the cause: the password, the certificate, a missing right.
void CentralDatabase::fail(const QSqlError &error) const
{
    const QString reason =
        (error.databaseText().isEmpty() ? error.driverText() : error.databaseText())
            .section('\n', 0, 0)
            .simplified();
    throw InputError(
        Tr::tr("PostgreSQL at %1 cannot be used (%2). Check history.postgres and the server.")
            .arg(m_place, reason));
}
