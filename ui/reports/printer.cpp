#include "ui/reports/printer.h"

#include "report/report.h"
#include "support/jsonfile.h"
#include "ui/style/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

namespace {

constexpr double footerHeight = 26;

// Latin and Chinese cells have one height of line, or a page could end between those of a row.
const char *const reportStyle = R"(
h1 { font-size: 22px; margin: 0; }
p { margin-top: 3px; margin-bottom: 3px; }
.heading { font-size: 13px; font-weight: bold; color: #2F5F8A; margin-top: 12px; }
.grey { color: #4F545A; }
.note { color: #4F545A; font-size: 9px; }
.grid { border-collapse: collapse; border-color: #B9BCC0; border-style: solid; margin-bottom: 4px; }
.grid td, .grid th { padding: 1px 4px; font-size: 10px; line-height: 15px; vertical-align: top; border: 1px solid #B9BCC0; }
.grid th { background-color: #E8ECF0; font-weight: normal; text-align: left; }
)";

} // namespace

void printReport(const QJsonObject &report, const QString &path)
{
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    QPdfWriter writer(&pdf);
    writer.setTitle(report["title"].toString());
    writer.setCreator("Genset Desk " GENSETDESK_VERSION);
    writer.setPageLayout({QPageSize(QPageSize::A4),
                          QPageLayout::Portrait,
                          {15, 14, 15, 10},
                          QPageLayout::Millimeter});
    // Laid out as for a screen and then scaled, so that lengths in the HTML mean what they do
    // there.
    const double scale = double(writer.width()) / Report::width;
    const QRectF body(0, 0, Report::width, writer.height() / scale - footerHeight);

    // A Latin one first: beside letters, a CJK font's digits cannot be copied out of a PDF.
    QFont font(QStringList{"Arial", "Liberation Sans"} + Theme::fontFamilies());
    font.setPixelSize(11);
    font.setHintingPreference(QFont::PreferNoHinting);
    QTextDocument document;
    document.setDefaultFont(font);
    document.setDefaultStyleSheet(reportStyle);
    document.setUseDesignMetrics(true);
    document.setDocumentMargin(0);
    document.setHtml(report["html"].toString());
    document.setPageSize(body.size());

    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.scale(scale, scale);
    font.setPixelSize(9);
    for (int page = 0; page < document.pageCount(); ++page) {
        if (page > 0)
            writer.newPage();
        // Black whatever the window's theme.
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette.setColor(QPalette::Text, Qt::black);
        context.clip = body.translated(0, page * body.height());
        painter.save();
        painter.translate(0, -context.clip.top());
        painter.setClipRect(context.clip.adjusted(-2, 0, 2, 0));
        document.documentLayout()->draw(&painter, context);
        painter.restore();

        const QRectF footer(0, body.bottom(), Report::width, footerHeight);
        painter.setFont(font);
        painter.setPen(QColor(0x4F545A));
        painter.drawText(footer, Qt::AlignBottom | Qt::AlignLeft, report["footer"].toString());
        painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight,
                         QString("%1 / %2").arg(page + 1).arg(document.pageCount()));
    }
    painter.end();
    writeFile(path, pdf.data());
}
