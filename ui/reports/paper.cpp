#include "paper.h"

#include "jsonfile.h"
#include "tr.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

namespace {

// Laid out in the pixels of a screen and then scaled, so that lengths in the HTML mean what they do
// there. A4 less the margins is this wide.
constexpr double paperWidth = 680;
constexpr double footerHeight = 26;

const char *const paperStyle = R"(
h1 { font-size: 22px; margin: 0; }
p { margin-top: 3px; margin-bottom: 3px; }
.heading { font-size: 13px; font-weight: bold; color: #2F5F8A; margin-top: 12px; }
.grey { color: #4F545A; }
.note { color: #4F545A; font-size: 9px; }
.grid { border-collapse: collapse; border-color: #B9BCC0; border-style: solid; margin-bottom: 4px; }
.grid td, .grid th { padding: 1px 4px; font-size: 10px; vertical-align: middle; border: 1px solid #B9BCC0; }
.grid th { background-color: #E8ECF0; font-weight: normal; text-align: left; }
)";

QString tagged(const QString &tag, const QString &text, const QString &attributes = {})
{
    return '<' + tag + ' ' + attributes + '>' + text.toHtmlEscaped().replace('\n', "<br>") + "</"
           + tag + '>';
}

} // namespace

Paper::Paper(const QString &title, const QString &subtitle, QString footer)
    : m_title(title)
    , m_footer(std::move(footer))
    , m_html(tagged("h1", title) + tagged("p", subtitle, "class=grey"))
    , m_fontFamilies(QStringList{"Arial", "Liberation Sans"} + QGuiApplication::font().families())
{
}

void Paper::addHeading(const QString &text)
{
    // Qt ignores the margin of a paragraph that follows a table.
    if (m_html.endsWith("</table>"))
        m_html += "<p style='font-size: 1px; margin: 0'>&nbsp;</p>";
    m_html += tagged("p", text, "class=heading");
}

void Paper::addText(const QString &text, bool isStressed)
{
    m_html += tagged("p", text, isStressed ? "style='font-weight: bold; font-size: 13px'" : "");
}

void Paper::addNote(const QString &text)
{
    m_html += tagged("p", text, "class=note");
}

void Paper::addFacts(const Facts &facts)
{
    m_html += "<table width=100% cellspacing=0 cellpadding=1>";
    for (qsizetype i = 0; i < facts.size(); ++i) {
        m_html += (i % 2 == 0 ? "<tr>" : "") + tagged("td", facts[i].first, "class=grey width=17%")
                  + tagged("td", facts[i].second, "width=33%");
    }
    m_html += "</table>";
}

void Paper::addTable(const QStringList &headings, const QList<QStringList> &rows,
                     const QString &whenEmpty)
{
    if (rows.isEmpty()) {
        addText(whenEmpty);
        return;
    }
    m_html += "<table class=grid width=100% cellspacing=0><thead><tr>";
    for (const QString &heading : headings)
        m_html += tagged("th", heading, "align=left");
    m_html += "</tr></thead>";
    for (const QStringList &row : rows) {
        m_html += "<tr>";
        for (const QString &cell : row)
            m_html += tagged("td", cell);
        m_html += "</tr>";
    }
    m_html += "</table>";
}

void Paper::addPicture(const QImage &picture)
{
    m_html += QString("<p><img src='picture%1' width=%2 height=%3></p>")
                  .arg(m_pictures.size())
                  .arg(paperWidth)
                  .arg(qRound(paperWidth * picture.height() / picture.width()));
    m_pictures << picture;
}

// One row of a table, so that a page break cannot part a line from its words.
void Paper::addSignatures(const QStringList &roles)
{
    m_html += "<table width=100% style='margin-top: 8px'><tr>";
    for (const QString &role : roles) {
        m_html += tagged("td",
                         "\n\n" + QString(50, '_') + '\n'
                             + Tr::tr("%1: name, signature and date").arg(role),
                         "class=grey");
    }
    m_html += "</tr></table>";
}

void Paper::save(const QString &path) const
{
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    QPdfWriter writer(&pdf);
    writer.setTitle(m_title);
    writer.setCreator("Genset Desk " GENSETDESK_VERSION);
    writer.setPageLayout({QPageSize(QPageSize::A4),
                          QPageLayout::Portrait,
                          {15, 14, 15, 10},
                          QPageLayout::Millimeter});
    const double scale = writer.width() / paperWidth;
    const QRectF body(0, 0, paperWidth, writer.height() / scale - footerHeight);

    QFont font(m_fontFamilies);
    font.setPixelSize(11);
    font.setHintingPreference(QFont::PreferNoHinting);
    QTextDocument document;
    document.setDefaultFont(font);
    document.setDefaultStyleSheet(paperStyle);
    document.setUseDesignMetrics(true);
    document.setDocumentMargin(0);
    for (qsizetype i = 0; i < m_pictures.size(); ++i)
        document.addResource(QTextDocument::ImageResource, QUrl("picture" + QString::number(i)),
                             m_pictures[i]);
    document.setHtml(m_html);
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

        const QRectF footer(0, body.bottom(), paperWidth, footerHeight);
        painter.setFont(font);
        painter.setPen(QColor(0x4F545A));
        painter.drawText(footer, Qt::AlignBottom | Qt::AlignLeft, m_footer);
        painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight,
                         QString("%1 / %2").arg(page + 1).arg(document.pageCount()));
    }
    painter.end();
    writeFile(path, pdf.data());
}
