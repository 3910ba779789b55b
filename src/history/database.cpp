#include "history/database.h"

#include "history/historyfiles.h"
#include "support/paths.h"
#include "support/tr.h"

#include <QDir>
#include <QScopeGuard>
#include <QSqlError>
#include <QUrl>
#include <QUuid>

namespace {

constexpr int applicationId = 0x47446B48; // "GDkH"
constexpr size_t mostStatementsKept = 64;

// SQLite's result codes.
constexpr int sqliteBusy = 5;
constexpr int sqliteCorrupt = 11;
constexpr int sqliteFull = 13;
constexpr int sqliteNotADatabase = 26;

} // namespace

Database::Database(QString path, Access access, const QList<QStringList> &steps)
    : m_path(std::move(path))
    , m_name(QUuid::createUuid().toString())
{
    auto cleanUp = qScopeGuard([this] { disconnect(); });
    // First without the right to write, so that a file which is refused is not even checkpointed.
    int version = 0;
    const bool isNew = !QFileInfo::exists(m_path);
    if (!isNew) {
        HistoryFiles::removeOtherUsersLeftovers(m_path);
        connect(Access::Read);
        version = checkedVersion(steps.size());
    }
    if (version == 0 && access == Access::Read) {
        throw HistoryError(HistoryError::Cause::Unavailable,
                           Tr::tr("%1: nothing has been recorded yet. The window and gensetctl "
                                  "serve record a site.")
                               .arg(QDir::toNativeSeparators(m_path)));
    }
    if (version < steps.size() || access == Access::Write) {
        QDir().mkpath(QFileInfo(m_path).absolutePath());
        connect(Access::Write);
        // SQLite gives a group no right to write, and its log takes after this file.
        if (isNew)
            System::shareWithFoldersGroup(systemPath(realPath(m_path)));
        value("PRAGMA journal_mode = WAL");
        // A power cut is just when this record matters.
        run("PRAGMA synchronous = FULL");
        value("PRAGMA journal_size_limit = 8000000");
        if (version < steps.size())
            migrate(steps);
    }
    cleanUp.dismiss();
}

Database::~Database()
{
    disconnect();
}

void Database::connect(Access access)
{
    disconnect();
    m_access = access;
    QString uri =
        QUrl::fromLocalFile(QFileInfo(m_path).absoluteFilePath()).toString(QUrl::FullyEncoded);
    // Reading in WAL mode makes two files beside it. Where we may not, no writer is running either.
    if (access == Access::Read && !QFileInfo(QFileInfo(m_path).absolutePath()).isWritable()
        && !QFileInfo::exists(m_path + "-wal"))
        uri += "?immutable=1";
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", m_name);
    database.setDatabaseName(uri);
    database.setConnectOptions(QString("QSQLITE_OPEN_URI;QSQLITE_BUSY_TIMEOUT=1000")
                               + (access == Access::Read ? ";QSQLITE_OPEN_READONLY" : ""));
    if (!database.open())
        fail(database.lastError());
}

void Database::disconnect()
{
    m_statements.clear();
    if (QSqlDatabase::contains(m_name))
        QSqlDatabase::removeDatabase(m_name);
}

int Database::checkedVersion(qsizetype newest)
{
    const QString name = QDir::toNativeSeparators(m_path);
    const int version = value("PRAGMA user_version").toInt();
    if (version > newest) {
        throw HistoryError(HistoryError::Cause::Refused,
                           Tr::tr("%1 was written by a newer Genset Desk, and is left as it is. "
                                  "Upgrade, or give the site another history.path.")
                               .arg(name));
    }
    const bool isEmpty = version == 0 && value("SELECT count(*) FROM sqlite_master").toInt() == 0;
    if (!isEmpty && (version < 1 || value("PRAGMA application_id").toInt() != applicationId)) {
        throw HistoryError(HistoryError::Cause::Refused,
                           Tr::tr("%1 is another program's database, and is left as it is. Give "
                                  "the site another history.path.")
                               .arg(name));
    }
    return version;
}

void Database::migrate(const QList<QStringList> &steps)
{
    transaction([&] {
        // Read again under the lock: another program may have just done it.
        for (const QStringList &step : steps.sliced(checkedVersion(steps.size()))) {
            for (const QString &statement : step)
                run(statement);
        }
        run("PRAGMA application_id = " + QString::number(applicationId));
        run("PRAGMA user_version = " + QString::number(steps.size()));
    });
}

QSqlQuery &Database::execute(const QString &sql, const QVariantList &values)
{
    auto found = m_statements.find(sql);
    if (found == m_statements.end()) {
        if (m_statements.size() >= mostStatementsKept)
            std::erase_if(m_statements, [](const auto &entry) { return !entry.second.isActive(); });
        QSqlQuery query(QSqlDatabase::database(m_name, false));
        query.setForwardOnly(true);
        if (!query.prepare(sql))
            fail(query.lastError());
        found = m_statements.emplace(sql, std::move(query)).first;
    }
    QSqlQuery &query = found->second;
    for (int i = 0; i < values.size(); ++i) {
        const bool isNoText =
            values[i].typeId() == QMetaType::QString && values[i].toString().isNull();
        query.bindValue(i, isNoText ? QVariant(QString("")) : values[i]);
    }
    if (!query.exec())
        fail(query.lastError());
    return query;
}

int Database::run(const QString &sql, const QVariantList &values)
{
    QSqlQuery &query = execute(sql, values);
    const int changed = query.numRowsAffected();
    query.finish();
    return changed;
}

void Database::select(const QString &sql, const QVariantList &values, const Row &row)
{
    QSqlQuery &query = execute(sql, values);
    const auto finish = qScopeGuard([&] { query.finish(); });
    while (query.next())
        row(query);
    // A bad page in the middle of the rows looks just like their end.
    if (query.lastError().isValid())
        fail(query.lastError());
}

QVariant Database::value(const QString &sql, const QVariantList &values)
{
    std::optional<QVariant> first;
    select(sql, values, [&](const QSqlQuery &row) { first = first.value_or(row.value(0)); });
    return first.value_or(QVariant());
}

void Database::transaction(const std::function<void()> &work)
{
    run(m_access == Access::Write ? "BEGIN IMMEDIATE" : "BEGIN");
    auto rollBack =
        qScopeGuard([this] { QSqlQuery("ROLLBACK", QSqlDatabase::database(m_name, false)); });
    work();
    run("COMMIT");
    rollBack.dismiss();
}

void Database::fail(const QSqlError &error) const
{
    const QString name = QDir::toNativeSeparators(m_path);
    const int code = error.nativeErrorCode().toInt() & 0xFF;
    if (code == sqliteCorrupt || code == sqliteNotADatabase)
        throw HistoryError(HistoryError::Cause::Damaged, Tr::tr("%1 is damaged.").arg(name));
    QString message = Tr::tr("%1 cannot be used: %2. Check the disk's free space and the folder's "
                             "permissions.")
                          .arg(name, error.databaseText());
    if (code == sqliteBusy)
        message = Tr::tr("%1 is locked by another program.").arg(name);
    else if (code == sqliteFull)
        message = Tr::tr("The disk that holds %1 is full.").arg(name);
    throw HistoryError(HistoryError::Cause::Unavailable, message);
}
