package org.heartwood.core.text;

import java.util.regex.Pattern;
import org.heartwood.core.annotation.Internal;

/** Recognises what people type in place of an answer. */
public final class Placeholders {
    private static final String LACK = "(暂?[无缺]|没有|缺[少乏]|未(获[得取]|取得|找到)|无法(获[得取]|取得|提供|收集))(相关|有效|具体)?(数据|资料|记录|统计)"
            + "|(数据|资料|记录)(缺失|不全|不足|暂缺|不可得|无法获[得取]|未提供)|[暂尚]?[未没]有?(统计|收集|计量|记录|测量|核算)|未知|不详|不清楚|暂无$|暂缺"
            + "|待(补充?|定|查|确认|填写?)|no(data|information|records?|figures)(available|yet)?"
            + "|(data)?(is|are)?(not(yet)?(available|known|measured|metered|collected|recorded|tracked)|unavailable|missing)"
            + "|(拒绝|不[肯愿予]|未能?)提供|(wouldnot|willnot|didnot|refusedto|declinedto)(give|provide|share|disclose)"
            + "|忘[记了]|来不及|(下次|以后|稍后|后续|日后)再?(补(?![漆胶])|收集)|forgot|(will|to)becollected|willbeadded"
            + "|lackofdata|unknown|^tb[cd]$|^todo$|tobe(added|confirmed|determined)";
    private static final Pattern NO_DATA = Pattern.compile(LACK);
    private static final Pattern NOTHING = Pattern.compile(
            "|0|是|有|对|y|yes|true|ok|请(在此|于此)?(填|输入|选择|补充|注明).*|(在此|此处)(填|输入).*|填写.{0,8}|(企业|公司|单位|产品)(名称|全称)|型号|"
                    + "长宽高[a-z]{0,2}|please(enter|fill|insert|specify|state).*|(enter|insert|fillin)(the|your).*|(your)?(company|product)name|"
                    + "无|没有|否|略|同上|不涉及|未涉及|不适用|不存在|no|none|nil|null|na|notapplicable|absent|doesnotoccur|xx+|"
                    + "(待|未|尚未|正在|已?送)(检[测验]?|测[试定]?|出具|提供|更新|核实)(报告|结果)?中?|(检测|测试|办理)中|[详参另]?见(附[件页表录]|[上下后]文?)|"
                    + "pending|awaited|tba|nottested|see(the)?(attach(ed|ments?)|annex|appendix|above|below)|"
                    + "(请|具体)?[详参另]?见(附[件页表录图]|合同|订单|bom|物料清单|图纸|说明书|铭牌|标签)[表单]?[0-9a-z一二三四五六七八九十]{0,2}|"
                    + "(see|asper|referto)(the)?(attachment|annex|appendix|contract|order|bom|billofmaterials|drawings?|label)[0-9a-z]{0,2}|"
                    + "\\p{IsHan}{0,8}(某某|xx+)\\p{IsHan}{0,10}(公司|厂|集团)|"
                    + "(等?待|需)\\p{IsHan}{1,4}(确[认定]|提供|补充|通知)|(以|按)\\p{IsHan}{1,4}为准|(customer|client|supplier)to(confirm|advise)|"
                    + "[本我贵该](公司|司|企业|单位)|我厂|(our|this|the)(company|firm)|"
                    + "(环保|绿色|优质|常规|普通|[各多]种|其他)+(原?材料|原料|材质)|(ecofriendly|green|quality|various|standard)materials?|"
                    + "(x*|某+)(有限|责任|股份)*(公司|厂|集团)|xx+(co|company|ltd|inc)+|" + LACK);
    private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]");

    private Placeholders() {}

    /** Whether the whole text is blank, a dash, "none", "N/A", "no data", a bare "yes", a form's prompt or the like. */
    public static boolean saysNothing(String text) {
        return NOTHING.matcher(letters(text)).matches();
    }

    /** Whether the text says, anywhere, that data are lacking. That is no reason to hold that a source does not occur. */
    @Internal
    public static boolean saysNoData(String text) {
        return NO_DATA.matcher(letters(text)).find();
    }

    private static String letters(String text) {
        return MARKS.matcher(Names.key(text)).replaceAll("");
    }
}
