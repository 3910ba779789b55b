#include "commission/capture.h"

#include "site/sitefile.h"
#include "support/jsonfile.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>

namespace {

constexpr QByteArrayView captureMark("# gensetdesk capture ");
constexpr qint64 largestCapture = 64LL * 1024 * 1024;

std::optional<WireFrame> frameFrom(const QString &line)
{
    static const QRegularExpression form(
        R"(^\(([0-9]{1,11})\.([0-9]{3})[0-9]*\)\s+(?:(TX|RX)\s+((?:[0-9A-F]{2})+)|\S+\s+([0-9A-F]{3}|[0-9A-F]{8})#(?:(R)[0-9]?|((?:[0-9A-F]{2}){0,8}))(?:_[9A-F])?(?:\s+([TR]))?)$)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(line);
    if (!match.hasMatch())
        return std::nullopt;
    const Utc time = match.captured(1).toLongLong() * 1000 + match.captured(2).toLongLong();
    if (match.capturedLength(3) > 0)
        return WireFrame{time, match.captured(3).toUpper() == "TX",
                         QByteArray::fromHex(match.captured(4).toLatin1())};
    quint32 id = match.captured(5).toUInt(nullptr, 16) & (WireFrame::remoteFlag - 1);
    if (match.capturedLength(5) == 8 && (id & WireFrame::errorFlag) == 0)
        id |= WireFrame::extendedFlag;
    return WireFrame{time, match.captured(8) == "T",
                     QByteArray::fromHex(match.captured(7).toLatin1()),
                     id | (match.capturedLength(6) > 0 ? WireFrame::remoteFlag : 0)};
}

// What else candump logs: its notes of dropped frames, and CAN FD and CAN XL frames, which are
// other nodes' since an SG81 speaks neither.
bool isCandumpAside(const QString &line)
{
    static const QRegularExpression form(
        R"(^(?:DROPCOUNT: .*|\([0-9]+\.[0-9]+\)\s+\S+\s+[0-9A-F]{3,8}#(?:#[0-9A-F]+|[0-9A-F]{2}:[0-9A-F]{2}:[0-9A-F]{8}#[0-9A-F]*)(?:\s+[TR])?)$)",
        QRegularExpression::CaseInsensitiveOption);
    return form.match(line).hasMatch();
}

} // namespace

SiteSettings Capture::siteFor(const SiteSettings &site, const QString &linkId)
{
    const LinkSettings link{.id = linkId,
                            .type = site.link(linkId)->type,
                            .port = "capture",
                            .host = "capture.invalid",
                            .can = "virtualcan:capture"};
    return {site.name, site.folder, {link}, site.gensetsOn(linkId)};
}

// None for CAN, since other programs that read candump's format take no comments.
QByteArray Capture::headerOf(const SiteSettings &captureSite)
{
    if (captureSite.links.first().type == LinkType::Can)
        return {};
    return captureMark.toByteArray()
           + QJsonDocument(SiteFile::toJson(captureSite)).toJson(QJsonDocument::Compact) + '\n';
}

QByteArray Capture::lineOf(const WireFrame &frame)
{
    const QByteArray time =
        QString::asprintf("(%lld.%03lld000) ", frame.time / 1000, frame.time % 1000).toLatin1();
    const QByteArray bytes = frame.bytes.toHex().toUpper();
    if (!frame.canId)
        return time + (frame.isSent ? "TX " : "RX ") + bytes + '\n';
    const bool isLong = (*frame.canId & (WireFrame::extendedFlag | WireFrame::errorFlag)) != 0;
    return time + "can0 "
           + QByteArray::number(*frame.canId & (WireFrame::remoteFlag - 1), 16)
                 .rightJustified(isLong ? 8 : 3, '0')
                 .toUpper()
           + '#' + ((*frame.canId & WireFrame::remoteFlag) != 0 ? "R" : bytes) + '\n';
}

QByteArray Capture::toText() const
{
    QByteArray text = headerOf(site);
    for (const WireFrame &frame : frames)
        text += lineOf(frame);
    return text;
}

Capture Capture::fromText(const QByteArray &text, const QString &name, const QString &folder)
{
    Capture capture{siteFor(
        {.links = {{"can0", LinkType::Can}}, .gensets = {{"g1", {}, "sg81", "can0"}}}, "can0")};
    const QString decoded = decodeText(text, name);
    int number = 0;
    for (const QStringView rawLine : decoded.tokenize(u'\n')) {
        const QString line = rawLine.trimmed().toString();
        const QString where = name + ':' + QString::number(++number);
        if (line.startsWith(QLatin1String(captureMark)) && capture.frames.isEmpty()) {
            const SiteSettings described = SiteFile::fromJson(
                {parseJsonObject(line.sliced(captureMark.size()).toUtf8(), where), where}, folder);
            if (described.links.size() != 1)
                throw InputError(Tr::tr("%1: this is not a line of a capture.").arg(where));
            capture.site = siteFor(described, described.links.first().id);
        } else if (const std::optional<WireFrame> frame = frameFrom(line);
                   frame
                   && frame->canId.has_value()
                          == (capture.site.links.first().type == LinkType::Can)) {
            capture.frames << *frame;
        } else if (!line.isEmpty() && !line.startsWith('#') && !isCandumpAside(line)
                   && rawLine.end() != decoded.constData() + decoded.size()) {
            // Only the very last may be cut short, by a capture that was killed.
            throw InputError(Tr::tr("%1: this is not a line of a capture.").arg(where));
        }
    }
    if (capture.frames.isEmpty() || capture.site.gensets.isEmpty())
        throw InputError(Tr::tr("%1 holds no frames of a known genset.").arg(name));
    return capture;
}

Capture Capture::load(const QString &path)
{
    const QString name = QDir::toNativeSeparators(path);
    const QByteArray text = readBytes(path, largestCapture + 1);
    if (text.size() > largestCapture)
        throw InputError(Tr::tr("%1 is larger than 64 MB. Keep its first line, and cut it down to "
                                "the part that matters.")
                             .arg(name));
    return fromText(text, name, QFileInfo(path).absolutePath());
}
