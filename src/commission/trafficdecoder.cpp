#include "commission/trafficdecoder.h"

#include "commission/inspector.h"
#include "link/frames/modbusframe.h"
#include "support/timetext.h"

#include <QDateTime>
#include <QtEndian>

#include <algorithm>

namespace {

QString exceptionText(int code)
{
    const QStringList meanings{{},
                               Tr::tr("no such function"),
                               Tr::tr("no such address"),
                               Tr::tr("value not allowed"),
                               Tr::tr("device failure"),
                               Tr::tr("still working"),
                               Tr::tr("busy")};
    return Tr::tr("Exception %1").arg(code)
           + (meanings.value(code).isEmpty() ? "" : " (" + meanings[code] + ')');
}

QString hexOf(quint32 number, int digits)
{
    return QString::number(number, 16).rightJustified(digits, '0').toUpper();
}

QString readText(Request::Kind kind)
{
    switch (kind) {
    case Request::Kind::ReadCoils:
        return Tr::tr("Read coils %1");
    case Request::Kind::ReadDiscreteInputs:
        return Tr::tr("Read discrete inputs %1");
    case Request::Kind::ReadInputRegisters:
        return Tr::tr("Read input registers %1");
    default:
        return Tr::tr("Read registers %1");
    }
}

} // namespace

QString TrafficRow::direction() const
{
    if (!isFrame())
        return {};
    return frame.isSent ? "TX" : "RX";
}

QString TrafficRow::hex() const
{
    QString bytes = frame.bytes.toHex(' ').toUpper();
    if (!frame.canId)
        return bytes;
    const bool isLong = (*frame.canId & (WireFrame::extendedFlag | WireFrame::errorFlag)) != 0;
    return hexOf(*frame.canId & (WireFrame::errorFlag - 1), isLong ? 8 : 3) + "  " + bytes;
}

TrafficDecoder::TrafficDecoder(LinkType type, const QList<GensetSettings> &gensets)
    : m_type(type)
{
    for (const GensetSettings &genset : gensets) {
        m_addresses << genset.address;
        m_profiles << genset.profile();
    }
}

QList<TrafficRow> TrafficDecoder::feed(const WireFrame &frame)
{
    QList<TrafficRow> rows;
    if (frame.canId) {
        feedCan(frame, rows);
        return rows;
    }
    for (const Modbus::Piece &piece : Modbus::split(frame.bytes, m_type))
        feedModbus({frame.time, frame.isSent, piece.bytes}, piece.address, piece.pdu, rows);
    return rows;
}

QString TrafficDecoder::from(int address) const
{
    return m_type == LinkType::Can ? QString() : '#' + QString::number(address) + "  ";
}

void TrafficDecoder::begin(const Pending &pending, const QString &what, QList<TrafficRow> &rows)
{
    if (const auto earlier = std::exchange(m_pending, pending); earlier && !earlier->isHeard)
        rows << TrafficRow{{pending.frame.time},
                           from(earlier->request.address) + Tr::tr("No answer"),
                           true,
                           {},
                           earlier->genset};
    rows << TrafficRow{
        pending.frame, from(pending.request.address) + what, false, {}, pending.genset};
}

QString TrafficDecoder::describe(const Request &request, int genset) const
{
    const QString range =
        QString::number(request.start)
        + (request.count > 1 ? "–" + QString::number(request.start + request.count - 1) : "");
    if (!request.isCommand())
        return readText(request.kind).arg(range);
    if (request.kind == Request::Kind::WriteRegister)
        return Tr::tr("Write register %1 = %2").arg(range).arg(request.value);
    QStringList commands;
    for (const CommandSpec &spec :
         genset < 0 ? QList<CommandSpec>() : m_profiles[genset]->commands) {
        if (spec.address == request.start)
            commands << textOf(spec.command);
    }
    return (Tr::tr("Write coil %1 = %2").arg(range, hexOf(request.value, 4)) + "  "
            + commands.join(" / "))
        .trimmed();
}

void TrafficDecoder::feedModbus(const WireFrame &frame, int address, const QByteArray &pdu,
                                QList<TrafficRow> &rows)
{
    if (pdu.isEmpty()) {
        rows << TrafficRow{frame, Tr::tr("Not a frame: bad checksum, cut short or noise"), true};
        return;
    }
    const int genset = int(m_addresses.indexOf(address));
    const bool mayAnswer =
        !frame.isSent && m_pending && m_pending->request.address == address
        && (m_type != LinkType::Tcp || frame.bytes.first(2) == m_pending->frame.bytes.first(2));
    const Reply reply =
        mayAnswer ? Modbus::replyFrom(m_pending->request, pdu) : Reply{Reply::Status::Mismatch};
    const std::optional<Request> request = Modbus::requestFrom(address, pdu);
    if (reply.status != Reply::Status::Mismatch) {
        const Pending asked = *std::exchange(m_pending, std::nullopt);
        TrafficRow row{frame,
                       from(address),
                       reply.status != Reply::Status::Ok,
                       Millis(frame.time - asked.frame.time),
                       genset,
                       reply.isAnswer()};
        if (reply.status == Reply::Status::Ok && !asked.request.isCommand()) {
            row.block = blockOf(asked.request);
            row.words = reply.words;
        }
        if (reply.status == Reply::Status::Ok)
            row.summary += asked.request.isCommand() ? Tr::tr("Acknowledged") : Tr::tr("Reply");
        else
            row.summary += reply.isAnswer() ? exceptionText(reply.exceptionCode)
                                            : Tr::tr("The gateway got no answer");
        rows << row;
    } else if (mayAnswer && m_pending->frame.isSent && frame.bytes == m_pending->frame.bytes) {
        rows << TrafficRow{frame, from(address) + Tr::tr("Echo"), true};
    } else if (request) {
        begin({*request, frame, genset},
              describe(*request, genset)
                  + (frame.isSent ? "" : "  (" + Tr::tr("Another master") + ')'),
              rows);
    } else {
        rows << TrafficRow{
            frame,
            from(address)
                + Tr::tr("Not the reply to this request: late, doubled or from another unit"),
            true};
    }
}

void TrafficDecoder::feedCan(const WireFrame &frame, QList<TrafficRow> &rows)
{
    const quint32 id = *frame.canId ^ WireFrame::extendedFlag;
    if ((id & WireFrame::errorFlag) != 0) {
        rows << TrafficRow{frame, Tr::tr("Bus error"), true};
        return;
    }
    const ProfilePtr profile = m_profiles.value(0);
    if (profile && profile->can) {
        const auto isRead = [&](quint32 base) {
            return id >= base && id - base < 0x100
                   && std::ranges::count(profile->points, Block{Area::CanFrame, int(id - base)},
                                         &Point::block)
                          > 0;
        };
        WireFrame request = frame;
        request.isSent = true;
        if (const auto spec = std::ranges::find(profile->commands, id, &CommandSpec::canRequestId);
            spec != profile->commands.cend()) {
            begin({{.kind = Request::Kind::CanCommand, .canReplyId = spec->canReplyId}, request, 0},
                  textOf(spec->command), rows);
            return;
        }
        if (const quint32 code = id - profile->can->requestBase;
            isRead(profile->can->requestBase)) {
            begin({readRequest(*profile, 0, {Area::CanFrame, int(code)}), request, 0},
                  Tr::tr("Read frame %1").arg(hexOf(code, 2)), rows);
            return;
        }
        const bool isAwaited = m_pending && m_pending->request.canReplyId == id;
        if (const bool isData =
                isRead(profile->can->replyBase) && !(isAwaited && m_pending->request.isCommand());
            isData || isAwaited) {
            const bool isWhole = frame.bytes.size() == qsizetype(2) * Block::canFrameWords;
            TrafficRow row{
                frame,
                isWhole ? Tr::tr("Reply") : Tr::tr("Not a frame: bad checksum, cut short or noise"),
                !isWhole,
                {},
                0,
                isWhole};
            if (isAwaited && isWhole)
                row.replyTime =
                    Millis(frame.time - std::exchange(m_pending, std::nullopt)->frame.time);
            if (isData && isWhole) {
                row.block = {Area::CanFrame, int(id - profile->can->replyBase)};
                row.words.resize(Block::canFrameWords);
                qFromLittleEndian<quint16>(frame.bytes.constData(), row.words.size(),
                                           row.words.data());
            }
            rows << row;
            return;
        }
    }
    rows << TrafficRow{frame, Tr::tr("Other traffic")};
}

QString TrafficDecoder::meaningOf(const TrafficRow &row) const
{
    if (!row.block || row.genset < 0)
        return row.summary;
    return (row.summary + "  "
            + pointTexts(*m_profiles[row.genset], *row.block, row.words).join("; "))
        .trimmed();
}

QString TrafficDecoder::cellOf(const TrafficRow &row, int column) const
{
    switch (column) {
    case 0:
        return QDateTime::fromMSecsSinceEpoch(row.frame.time).toString("HH:mm:ss.zzz");
    case 1:
        return row.direction();
    case 2:
        return row.replyTime ? QString::number(row.replyTime->count()) + " ms" : QString();
    case 3:
        return row.hex();
    default:
        return meaningOf(row);
    }
}

QJsonObject TrafficDecoder::jsonOf(const TrafficRow &row) const
{
    return {{"time", utcText(row.frame.time)},
            {"direction", row.direction().toLower()},
            {"hex", row.hex()},
            {"meaning", meaningOf(row)},
            {"fault", row.isFault},
            {"reply_ms", row.replyTime ? qint64(row.replyTime->count()) : QJsonValue()}};
}
