#include "station/siteeditor.h"

#include "site/sitefile.h"
#include "support/jsonfile.h"
#include "support/paths.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>

namespace {

QByteArray contentsOf(const QString &path)
{
    QFile file(path);
    return !path.isEmpty() && file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

// The entries of a list by their ids, so that one added in the middle does not shift the rest.
QJsonObject byIds(const QJsonValue &value)
{
    QJsonObject entries = value.toObject();
    for (const auto &entry : value.toArray()) {
        const QJsonObject object = entry.toObject();
        const QJsonValue id = object.contains("id") ? object["id"] : object["name"];
        if (id.isUndefined())
            return {};
        entries[id.toString()] = object;
    }
    return entries;
}

// Keys and plain values only. A password hash or a section of connection secrets is never quoted.
void listChanges(const QString &path, const QJsonValue &before, const QJsonValue &after,
                 QStringList &changes)
{
    if (before == after)
        return;
    const QJsonObject old = byIds(before);
    const QJsonObject now = byIds(after);
    const auto plain = [](const QJsonValue &value) {
        return value.isUndefined() ? "–" : value.toVariant().toString();
    };
    const auto isNested = [](const QJsonValue &value) {
        return value.isObject() || value.isArray();
    };
    if (!old.isEmpty() && !now.isEmpty()) {
        QStringList keys = old.keys() + now.keys();
        keys.removeDuplicates();
        for (const QString &key : std::as_const(keys))
            listChanges(path.isEmpty() ? key : path + '.' + key, old[key], now[key], changes);
    } else if (!isNested(before) && !isNested(after) && !path.endsWith("password_hash")
               && !path.endsWith("postgres")) {
        changes << path + ": " + plain(before) + " → " + plain(after);
    } else if (before.isUndefined() || after.isUndefined()) {
        changes << (before.isUndefined() ? '+' : '-') + path;
    } else {
        changes << path;
    }
}

} // namespace

SiteEditor::SiteEditor(Station &station)
    : m_station(station)
    , m_contentsOnDisk(contentsOf(m_station.settings().path))
{
}

void SiteEditor::checkIdle() const
{
    if (m_station.hasCommandInProgress())
        throw Refused({Refusal::Code::Busy});
}

void SiteEditor::change(const SiteSettings &settings, const QString &user)
{
    checkIdle();
    const SiteSettings &present = m_station.settings();
    if (settings.revision != 0 && settings.revision != present.revision)
        throw Refused({Refusal::Code::ChangedMeanwhile});
    if (contentsOf(present.path) != m_contentsOnDisk)
        throw Refused({Refusal::Code::ChangedOnDisk, {QDir::toNativeSeparators(present.path)}});
    QStringList changes;
    listChanges({}, SiteFile::toJson(present), SiteFile::toJson(settings), changes);
    const SiteSettings before = present;
    apply(settings, changes.join("; "), user);
    removeUnusedSecrets(before);
}

void SiteEditor::storeSecret(const QString &name, const QString &text)
{
    const QString path = QDir(settings().folder).absoluteFilePath(settings().credentialFile(name));
    const QString folder = QFileInfo(path).path();
    if (!QFileInfo::exists(folder) && QDir().mkpath(folder)) {
        std::error_code ignored;
        std::filesystem::permissions(
            systemPath(folder),
            std::filesystem::status(systemPath(settings().folder), ignored).permissions(), ignored);
    }
    // Made empty first, so that it is never open to others. Replacing it keeps its rights.
    if (QFile file(path); file.open(QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner))
        System::shareWithFoldersGroup(systemPath(path));
    writeFile(path, text.trimmed().toUtf8() + '\n');
}

// Only those that `storeSecret` made for this site.
void SiteEditor::removeUnusedSecrets(SiteSettings before) const
{
    static const QRegularExpression digest("-[0-9a-f]{12}$");
    const QString stem = before.credentialFile({}).remove(digest);
    MessageSettings now = settings().messages;
    const QList<QString *> used = now.files();
    for (const QString *file : before.messages.files()) {
        if (file->contains(digest) && QString(*file).remove(digest) == stem
            && std::ranges::none_of(used, [&](const QString *other) { return *other == *file; }))
            QFile::remove(QDir(before.folder).absoluteFilePath(*file));
    }
}

void SiteEditor::saveAs(const QString &path, const QString &user)
{
    checkIdle();
    m_station.settings().checkNotOwnFile(path);
    // Relative paths would otherwise point somewhere else from the new folder.
    SiteSettings moved = m_station.settings();
    for (LinkSettings &link : moved.links) {
        link.port = m_station.settings().effective(link).port;
        link.can = m_station.settings().effective(link).can;
        link.broker = link.broker.within(moved.folder);
    }
    if (moved.mqtt)
        moved.mqtt->broker = moved.mqtt->broker.within(moved.folder);
    moved.messages = moved.messages.within(moved.folder);
    moved.history.path = m_station.settings().historyPath();
    moved.path = QFileInfo(path).absoluteFilePath();
    moved.folder = QFileInfo(path).absolutePath();
    apply(moved, QDir::toNativeSeparators(moved.path), user);
}

void SiteEditor::apply(SiteSettings settings, const QString &note, const QString &user)
{
    QDir().mkpath(settings.folder);
    SiteFile::save(settings.path, settings, m_station.settings().path);
    m_contentsOnDisk = contentsOf(settings.path);
    if (!note.isEmpty())
        m_station.note({.kind = EventKind::Configuration, .user = user, .note = note});
    settings.revision = m_station.settings().revision + 1;
    m_station.reconfigure(settings);
}
