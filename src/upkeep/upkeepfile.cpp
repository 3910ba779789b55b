#include "upkeep/upkeepfile.h"

#include "support/jsonfile.h"
#include "support/sharedfile.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

UpkeepFile::UpkeepFile(QString path)
    : m_path(std::move(path))
{
    reload();
}

void UpkeepFile::reload()
{
    if (m_path.isEmpty())
        return;
    const QFileInfo file(m_path);
    const std::pair stamp(file.lastModified(), file.size());
    if (std::exchange(m_stamp, stamp) == stamp && m_journal.problem.isEmpty())
        return;
    // One that has been deleted under us is written again, from memory.
    m_journal.problem = problemOf([&] { take(file.exists() ? readJsonFile(m_path) : m_json); });
}

void UpkeepFile::take(const QJsonObject &json)
{
    const JsonReader root(json, QDir::toNativeSeparators(m_path));
    root.checkVersion(1);
    QList<ServiceEntry> entries;
    for (const JsonReader &entry : root.objects("journal")) {
        entry.integer("number", int(entries.size()) + 1, int(entries.size()) + 1);
        entries << ServiceEntry::read(entry);
    }
    QHash<QString, UpkeepMemory> memories;
    for (const QString &id : root.object("gensets").keys()) {
        const JsonReader saved = root.object("gensets").object(id);
        UpkeepMemory &memory = memories[id];
        memory.testsExpectedFrom = Utc(saved.number("tests_from", 0, 1e15, 0));
        if (saved.has("counter"))
            memory.meter = {saved.number("counter", -1e15, 1e15),
                            Utc(saved.number("read", 0, 1e15)),
                            saved.number("offset", -1e15, 1e15)};
    }
    m_json = json;
    m_journal.entries = entries;
    m_memories = memories;
}

void UpkeepFile::moveTo(const QString &path)
{
    if (path == m_path)
        return;
    if (!m_json.isEmpty() && !QFileInfo::exists(path))
        writeSharedJsonFile(path, m_json);
    m_path = path;
    m_stamp.reset();
    reload();
}

ServiceEntry UpkeepFile::add(ServiceEntry entry)
{
    rewrite([&](QJsonObject &json) {
        const QList<ServiceEntry> &entries = m_journal.entries;
        if (entry.corrects > entries.size() || (entry.withdraws && entry.corrects == 0))
            throw InputError(Tr::tr("The journal has no entry %1.").arg(entry.corrects));
        if (const int later =
                entry.corrects > 0 ? m_journal.correctionOf(entries[entry.corrects - 1]) : 0)
            throw InputError(Tr::tr("Entry %1 has been replaced by entry %2. Correct that one.")
                                 .arg(entry.corrects)
                                 .arg(later));
        entry.number = int(entries.size()) + 1;
        json["journal"] = json["journal"].toArray() << entry.toJson();
    });
    return entry;
}

void UpkeepFile::remember(const QHash<QString, UpkeepMemory> &memories)
{
    rewrite([&](QJsonObject &json) {
        QJsonObject gensets = json["gensets"].toObject();
        for (const auto &[id, memory] : memories.asKeyValueRange()) {
            QJsonObject saved{{"tests_from", memory.testsExpectedFrom}};
            if (const HourMeter &meter = memory.meter; meter.counter) {
                saved["counter"] = *meter.counter;
                saved["read"] = meter.readAt;
                saved["offset"] = meter.offset;
            }
            gensets[id] = saved;
        }
        json["gensets"] = gensets;
    });
}

void UpkeepFile::rewrite(const std::function<void(QJsonObject &)> &change)
{
    const std::unique_ptr<FileLock> lock = lockForRewriting(m_path);
    m_stamp.reset();
    reload();
    throwIfAny(m_journal.problem);
    QJsonObject json = m_json;
    json["version"] = 1;
    change(json);
    // What could not be read again must not be written.
    UpkeepFile(QString()).take(
        parseJsonObject(QJsonDocument(json).toJson(), QDir::toNativeSeparators(m_path)));
    if (!m_path.isEmpty())
        writeSharedJsonFile(m_path, json);
    take(json);
}
