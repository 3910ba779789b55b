#include "support/jsonfile.h"

#include "support/inputerror.h"
#include "support/safefile.h"
#include "support/system.h"
#include "support/tr.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QStringDecoder>

#include <algorithm>

namespace {

constexpr qint64 largestFile = 4LL * 1024 * 1024;
constexpr int deepestNesting = 32;

// Most accented Western text is also valid GBK, but there the byte after the accent is ASCII.
bool looksLikeChinese(const QByteArray &bytes)
{
    int common = 0;
    int rare = 0;
    for (qsizetype i = 0; i + 1 < bytes.size(); ++i) {
        if (quint8(bytes[i]) >= 0x80)
            ++(quint8(bytes[++i]) >= 0xA1 ? common : rare);
    }
    return common > rare;
}

bool nestedTooDeeply(const QJsonValue &value, int depth)
{
    if (!value.isArray() && !value.isObject())
        return false;
    const auto tooDeep = [depth](const QJsonValue &child) {
        return nestedTooDeeply(child, depth + 1);
    };
    const QJsonArray array = value.toArray();
    const QJsonObject object = value.toObject();
    return depth > deepestNesting || std::any_of(array.begin(), array.end(), tooDeep)
           || std::any_of(object.begin(), object.end(), tooDeep);
}

} // namespace

QString decodeText(const QByteArray &bytes, const QString &name)
{
    const auto marked = QStringConverter::encodingForData(bytes, u'{');
    QStringDecoder unicode(marked.value_or(QStringConverter::Utf8));
    QString text = unicode(bytes);
    if (!unicode.hasError())
        return text;

    if (!marked && looksLikeChinese(bytes)) {
        if (const auto chinese = System::decodeGbk(bytes.toStdString()))
            return QString::fromStdU16String(*chinese);
    }
    const qsizetype line = text.left(text.indexOf(QChar::ReplacementCharacter)).count('\n') + 1;
    throw InputError(
        Tr::tr("%1: line %2: the text encoding is not recognised. Save the file as UTF-8.")
            .arg(name, QString::number(line)));
}

QByteArray readBytes(const QString &path, qint64 most)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError(Tr::tr("%1: cannot read the file: %2.")
                             .arg(QDir::toNativeSeparators(path), file.errorString()));
    }
    // QIODevice::read would first make room for all that it may read.
    constexpr qint64 step = 256LL * 1024;
    QByteArray bytes;
    for (QByteArray more; !(more = file.read(std::min(step, most - bytes.size()))).isEmpty();)
        bytes += more;
    return bytes;
}

QJsonObject parseJsonObject(const QByteArray &bytes, const QString &name)
{
    if (bytes.size() > largestFile)
        throw InputError(
            Tr::tr("%1: the file is larger than %2 MB. Is it the right one?").arg(name, "4"));

    const QByteArray text = decodeText(bytes, name).toUtf8();
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error == QJsonParseError::DeepNesting || nestedTooDeeply(document.object(), 1))
        throw InputError(Tr::tr("%1: the file is nested deeper than 32 levels.").arg(name));
    if (error.error != QJsonParseError::NoError) {
        const qsizetype line = text.left(std::max(0, error.offset - 1)).count('\n') + 1;
        throw InputError(Tr::tr("%1: line %2: not valid JSON (%3).")
                             .arg(name, QString::number(line), error.errorString()));
    }
    if (!document.isObject())
        throw InputError(Tr::tr("%1: the file must hold one JSON object, in { }.").arg(name));
    return document.object();
}

QString readTextFile(const QString &path)
{
    return decodeText(readBytes(path, largestFile + 1), QDir::toNativeSeparators(path));
}

QJsonObject readJsonFile(const QString &path)
{
    return parseJsonObject(readBytes(path, largestFile + 1), QDir::toNativeSeparators(path));
}

void writeFile(const QString &path, const QByteArray &bytes)
{
    SafeFile file(path);
    file.write(bytes);
    file.commit();
}

void writeJsonFile(const QString &path, const QJsonObject &object)
{
    writeFile(path, QJsonDocument(object).toJson());
}

QString cannotSaveText(const QString &path, const QString &reason)
{
    return Tr::tr("%1: cannot save the file: %2. It was left as it was.")
        .arg(QDir::toNativeSeparators(path), reason);
}

QString writtenText(const QString &path)
{
    return Tr::tr("Written to %1").arg(QDir::toNativeSeparators(path));
}
